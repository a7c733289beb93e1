package dev.reservewatch.formats.reading.layout;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.Choice;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A triangle as people draw it: origins down, and ages or valuations across. */
final class WideTable implements Layout {

    private static final Pattern FAILED = Pattern.compile("(?i)#n/a|nan");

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
    private final OriginReader origins;
    private @Nullable Body body;
    private @Nullable String ignored;
    private @Nullable Terms terms;
    private boolean inPoints;

    private record Beside(String measure, When when) {}

    /**
     * What is settled by the first row of data.
     *
     * @param measure null if each row names its own
     * @param premium the column by which its loss ratios are multiplied, or -1 if it holds amounts
     */
    private record Body(
            int origin,
            TableFrame frame,
            SegmentNames segments,
            @Nullable AmountSource measure,
            Map<Integer, AmountSource> volumes,
            int premium,
            ColumnWatch watch) {}

    WideTable(TableContext context, Columns columns, int first, Titles titles) {
        this.context = context;
        this.scan = context.scan();
        this.log = scan.log();
        this.columns = columns;
        this.first = first;
        this.titles = titles;
        this.origins = new OriginReader(scan);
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
            return isOrigin(row, body.origin) ? OptionalInt.of(body.origin) : OptionalInt.empty();
        }
        return Columns.narrow(
                        IntStream.range(0, first)
                                .filter(i -> columns.at(i).role() != Role.SEGMENT
                                        && !columns.at(i).role().isVolume())
                                .boxed()
                                .toList(),
                        i -> columns.at(i).role() == Role.ORIGIN && isOrigin(row, i))
                .stream()
                .mapToInt(i -> i)
                .filter(i -> isOrigin(row, i))
                .findFirst();
    }

    private boolean isOrigin(Row row, int column) {
        return origins.of(row.field(column), columns.at(column)).isPresent();
    }

    @Override
    public boolean isIgnored() {
        return ignored != null || WideHeader.isLink(context.header().field(first));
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
        if (isIgnored()) {
            scan.passOver(context.grid(), row, requireNonNullElse(ignored, WideContent.RATIOS));
            return;
        }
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
        if (body == null && ignored == null) {
            body = start(originColumn(row).orElseThrow());
            inPoints = body != null
                    && body.measure != null
                    && LossRatios.areInPoints(body.measure.heading(), row, across.keySet());
        }
        if (body == null) {
            refuse(row);
        } else {
            read(row, body);
        }
    }

    private void read(Row row, Body table) {
        AmountSource source = table.measure != null
                ? table.measure
                : sources.computeIfAbsent(row.field(columns.of(Role.FIELD).get(0)), this::field);
        if (!source.role().isMeasure()) {
            scan.passOver(context.grid(), row, "its measure is not known");
            return;
        }
        String segment = context.fits(row, true) ? table.segments.of(row) : null;
        if (segment == null) {
            return;
        }
        checkUnknownColumns(row, table.origin);
        table.watch.see(row, segment);
        if (terms != null) {
            scan.compareTerms(segment, terms, context);
        }
        When origin = origins.take(row.field(table.origin), columns.at(table.origin));
        across.forEach((column, when) -> {
            // What prior years paid at the last age and after is all of the latest year.
            boolean latest = origin instanceof When.Prior
                    && Times.isOpenEnded(columns.at(column).text());
            Place place = new Place(
                    table.frame,
                    row.rowOf(column),
                    origin,
                    latest ? null : when,
                    columns.at(column).text());
            if (table.premium < 0) {
                context.state(segment, place, source, row, column);
            } else {
                scan.amounts()
                        .add(
                                segment,
                                place,
                                source,
                                LossRatios.amount(context, segment, row, column, table.premium, inPoints),
                                "");
            }
        });
        beside.forEach((column, other) -> context.state(
                segment,
                new Place(
                        table.frame,
                        row.number(),
                        origin,
                        other.when,
                        columns.at(column).text()),
                sources.computeIfAbsent(other.measure, this::field),
                row,
                column));
        table.volumes.forEach((column, volume) ->
                context.state(segment, new Place(table.frame, row.number(), origin, null, ""), volume, row, column));
        checkNoHole(row);
    }

    /** NaN and #N/A pad a triangle below its diagonal. Before a figure, they are a calculation that failed. */
    private void checkNoHole(Row row) {
        List<Integer> figures = across.keySet().stream()
                .filter(i -> !Amounts.isAbsent(row.field(i)))
                .toList();
        if (figures.isEmpty()) {
            return;
        }
        across.subMap(figures.get(0), figures.get(figures.size() - 1)).keySet().stream()
                .filter(i -> FAILED.matcher(row.field(i)).matches())
                .findFirst()
                .ifPresent(i -> log.problem(
                        row.rowOf(i), null, ErrorValues.cause(row.field(i), row.address(i)) + ", or leave it blank"));
    }

    /** Null for a table that is passed over. */
    private @Nullable Body start(int origin) {
        IntStream.range(0, first)
                .mapToObj(columns::at)
                .filter(label -> !label.role().isVolume() && (label.role().isMeasure() || label.has(Word.RATIO)))
                .forEach(label -> titles.add(label.text()));
        WideContent content = isIgnored()
                ? WideContent.passedOver(WideContent.RATIOS)
                : WideContent.of(context, columns, titles, columns.at(origin));
        ignored = content.passedOver();
        if (ignored != null) {
            return null;
        }
        Heading measure = content.measure();
        terms = titles.measure(scan.mapping())
                .filter(title -> title.role().isMeasure() && !title.has(Word.COUNT, Word.NUMBER, Word.EXPOSURE))
                .map(title -> Terms.of(context.address(), title))
                .orElse(null);
        checkEveryColumnIsRead();
        Heading label = columns.at(origin).text().isEmpty() ? Heading.of("origin") : columns.at(origin);
        TableFrame frame = context.frame(label, titles.ageUnit(), true, titles);
        List<Integer> named = columns.segments().stream()
                .filter(i -> i < first && !columns.at(i).text().matches("(?i)line( no\\.?| number| #)?"))
                .toList();
        Map<Integer, AmountSource> volumes = new TreeMap<>();
        Stream.of(Role.PREMIUM, Role.EXPOSURE)
                .flatMap(role -> columns.measure(role, context).stream())
                .forEach(i -> volumes.put(i, titles.source(columns.at(i), false)));
        return new Body(
                origin,
                frame,
                new SegmentNames(context, columns, named),
                measure == null ? null : titles.source(measure, false),
                volumes,
                content.lossRatios() ? columns.measure(Role.PREMIUM, context).get(0) : -1,
                new ColumnWatch(context, columns, describe(origin, label, named, measure, volumes), frame));
    }

    /** Returns the role of each column that is read. */
    private Map<Integer, String> describe(
            int origin,
            Heading label,
            List<Integer> named,
            @Nullable Heading measure,
            Map<Integer, AmountSource> volumes) {
        Map<Integer, String> roles = new TreeMap<>(Map.of(origin, "origin"));
        named.forEach(i -> roles.put(i, "segment"));
        columns.of(Role.FIELD).stream().limit(1).forEach(i -> roles.put(i, "field"));
        beside.forEach((i, other) -> roles.put(i, other.measure));
        volumes.forEach((i, volume) -> roles.put(i, Labels.of(volume.role())));
        roles.forEach(
                (i, role) -> used.put(i == origin ? label.text() : columns.at(i).text(), role));
        String amounts = measure == null ? "value" : Labels.of(measure.role());
        used.put(
                columns.at(across.firstKey()).text() + " to "
                        + columns.at(across.lastKey()).text(),
                amounts);
        across.keySet().forEach(i -> roles.put(i, amounts));
        context.describe(
                (context.header().turn() == null ? "" : "transposed ")
                        + (across.get(across.firstKey()) instanceof When.Age
                                ? "triangle by age"
                                : "triangle by valuation"),
                columns,
                used);
        return roles;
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
                                    + " is not an age or a date; correct it, or name it under columns in a mapping")
                            .offering(List.of(Choice.ofColumns(
                                    "Ignore that column", List.of(columns.at(i).text()), "ignore")));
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
