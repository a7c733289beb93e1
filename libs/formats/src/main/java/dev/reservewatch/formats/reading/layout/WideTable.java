package dev.reservewatch.formats.reading.layout;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.spelling.Word;
import dev.reservewatch.formats.reading.stated.AmountSource;
import dev.reservewatch.formats.reading.stated.Place;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A triangle as people draw it: origins down, and ages or valuations across. */
final class WideTable implements Layout {
    private final TableContext context;
    private final FileScan scan;
    private final ReadingLog log;
    private final Columns columns;
    private final int first;
    private final Titles titles;
    private final SortedMap<Integer, When> across = new TreeMap<>();
    /** Columns with a measure of their own, such as "booked 2024-12-31". */
    private final Map<Integer, Beside> beside = new TreeMap<>();

    private final Map<String, AmountSource> sources = new HashMap<>();
    private final Map<String, String> used = new LinkedHashMap<>();
    private @Nullable Body body;

    private record Beside(String measure, When when) {}

    /** What is settled by the first row of data. A null measure is named on each row, or is to be ignored. */
    private record Body(
            int origin,
            TableFrame frame,
            Function<Row, @Nullable String> segments,
            @Nullable AmountSource measure,
            Map<Integer, AmountSource> volumes) {}

    WideTable(TableContext context, Columns columns, int first, Titles titles) {
        this.context = context;
        this.scan = context.scan();
        this.log = scan.log();
        this.columns = columns;
        this.first = first;
        this.titles = titles;
        for (int i = first; i < context.header().size(); i++) {
            int column = i;
            String[] words = context.header().field(i).split(" ", 2);
            if (words.length == 2
                    && i > first
                    && columns.has(Role.FIELD)
                    && scan.mapping().heading(words[0]).role().isMeasure()) {
                Times.development(words[1]).ifPresent(when -> beside.put(column, new Beside(words[0], when)));
            } else {
                Times.development(context.header().field(i)).ifPresent(when -> across.put(column, when));
            }
        }
    }

    private OptionalInt originColumn(Row row) {
        if (body != null) {
            return scan.origin(row.field(body.origin)).isPresent() ? OptionalInt.of(body.origin) : OptionalInt.empty();
        }
        return Columns.narrow(
                        IntStream.range(0, first)
                                .filter(i -> columns.at(i).role() != Role.SEGMENT
                                        && !columns.at(i).role().isVolume())
                                .boxed()
                                .toList(),
                        i -> columns.at(i).role() == Role.ORIGIN
                                && scan.origin(row.field(i)).isPresent())
                .stream()
                .mapToInt(i -> i)
                .filter(i -> scan.origin(row.field(i)).isPresent())
                .findFirst();
    }

    @Override
    public boolean holds(Row row) {
        return originColumn(row).isPresent();
    }

    @Override
    public boolean isUnlabelled(Row row) {
        return IntStream.range(0, first).allMatch(i -> row.field(i).isEmpty());
    }

    @Override
    public void refuse(Row row) {
        int column = body != null ? body.origin : first - 1;
        log.problem(
                row.number(),
                body != null ? body.frame.column(body.frame.originColumn()) : null,
                Problem.quote(row.field(column)) + " is not an origin such as 2013, 2013Q1, 2013-01 or prior");
    }

    @Override
    public Layout under(Titles later) {
        return later.hasOwnMeasure(scan.mapping()) ? new WideTable(context, columns, first, later) : this;
    }

    @Override
    public void read(Row row) {
        Body table = body != null ? body : start(originColumn(row).orElseThrow());
        body = table;
        AmountSource source = columns.has(Role.FIELD)
                ? sources.computeIfAbsent(row.field(columns.of(Role.FIELD).get(0)), this::field)
                : table.measure;
        String segment = source != null && source.role().isMeasure() && context.fits(row, true)
                ? table.segments.apply(row)
                : null;
        if (source == null || segment == null) {
            return;
        }
        checkUnknownColumns(row, table.origin);
        When origin = scan.origin(row.field(table.origin)).orElseThrow();
        across.forEach((column, when) -> scan.amounts()
                .add(
                        segment,
                        new Place(
                                table.frame,
                                row.number(),
                                origin,
                                when,
                                columns.at(column).text()),
                        source,
                        row.field(column)));
        beside.forEach((column, other) -> scan.amounts()
                .add(
                        segment,
                        new Place(
                                table.frame,
                                row.number(),
                                origin,
                                other.when,
                                columns.at(column).text()),
                        sources.computeIfAbsent(other.measure, this::field),
                        row.field(column)));
        table.volumes.forEach((column, volume) -> scan.amounts()
                .add(segment, new Place(table.frame, row.number(), origin, null, ""), volume, row.field(column)));
    }

    private Body start(int origin) {
        boolean ratios = WideHeader.isLink(context.header().field(first));
        IntStream.range(0, first)
                .mapToObj(columns::at)
                .filter(label -> !label.role().isVolume() && (label.role().isMeasure() || label.has(Word.RATIO)))
                .forEach(label -> titles.add(label.text()));
        Heading measure = columns.has(Role.FIELD) || ratios
                ? null
                : context.measure(titles).orElseThrow(context::noMeasure);
        Heading label = columns.at(origin).text().isEmpty() ? Heading.of("origin") : columns.at(origin);
        TableFrame frame = context.frame(label, titles.ageUnit(), true, titles);
        if (ratios || (measure != null && measure.role() == Role.IGNORE)) {
            log.decision("The table of ratios under row " + frame.headerRow()
                    + (frame.sheet().isEmpty() ? "" : " of sheet " + Problem.quote(frame.sheet()))
                    + " is ignored.");
            return new Body(origin, frame, row -> null, null, Map.of());
        }
        checkEveryColumnIsRead();
        List<Integer> named = columns.segments().stream()
                .filter(i -> i < first && !columns.at(i).text().matches("(?i)line( no\\.?| number| #)?"))
                .toList();
        Map<Integer, AmountSource> volumes = new TreeMap<>();
        Stream.of(Role.PREMIUM, Role.EXPOSURE)
                .flatMap(role -> columns.measure(role, context).stream())
                .forEach(i -> volumes.put(i, titles.source(columns.at(i), false)));
        named.forEach(i -> used.put(columns.at(i).text(), "segment"));
        used.put(label.text(), "origin");
        columns.of(Role.FIELD).forEach(i -> used.put(columns.at(i).text(), "field"));
        beside.forEach((i, other) -> used.put(columns.at(i).text(), other.measure));
        used.put(
                columns.at(across.firstKey()).text() + " to "
                        + columns.at(across.lastKey()).text(),
                measure == null ? "value" : Labels.of(measure.role()));
        volumes.values().forEach(volume -> used.put(volume.heading().text(), Labels.of(volume.role())));
        context.describe(
                across.get(across.firstKey()) instanceof When.Age ? "triangle by age" : "triangle by valuation",
                columns,
                used);
        return new Body(
                origin,
                frame,
                new SegmentNames(context, columns, named)::of,
                measure == null ? null : titles.source(measure, false),
                volumes);
    }

    /** A mistyped age between two good ones would otherwise drop its whole column. */
    private void checkEveryColumnIsRead() {
        for (int i = Math.max(0, across.firstKey() - 1);
                i <= Math.min(across.lastKey() + 1, columns.headings().size() - 1);
                i++) {
            String text = columns.at(i).text();
            boolean between = i > across.firstKey() && i < across.lastKey();
            boolean meantAsKey = between
                    ? !text.isEmpty()
                    : (text.matches("\\d.*") && columns.at(i).words().isEmpty());
            if (meantAsKey && !across.containsKey(i) && !columns.isMapped(i)) {
                throw context.refusal("the heading " + Problem.quote(text) + " is not an age or a date");
            }
        }
    }

    /** Figures just before the ages are most likely the first age, under a heading that was mistyped. */
    private void checkUnknownColumns(Row row, int origin) {
        for (int i : List.of(across.firstKey() - 1, across.lastKey() + 1)) {
            if (i > origin
                    && i < columns.headings().size()
                    && columns.at(i).words().isEmpty()
                    && !columns.isMapped(i)
                    && Amounts.isNumber(row.field(i))) {
                String heading = Problem.quote(columns.at(i).text());
                if (i < across.firstKey()) {
                    throw context.refusal("the heading " + heading
                            + " is not an age or a date; correct it, or name it under columns in a mapping");
                }
                log.warning("Column " + heading + " holds figures, but its heading is not known, so it is ignored.");
            }
        }
    }

    private AmountSource field(String name) {
        scan.sawHeading(name);
        Heading heading = scan.mapping().heading(name);
        if (heading.role().isMeasure()) {
            used.put(name, Labels.of(heading.role()));
        } else {
            log.warning("Rows of " + Problem.quote(name) + " are ignored: it is not a known measure.");
        }
        return titles.source(heading, false);
    }
}
