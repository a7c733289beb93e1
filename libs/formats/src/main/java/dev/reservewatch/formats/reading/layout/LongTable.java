package dev.reservewatch.formats.reading.layout;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.grid.Row;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.spelling.Amounts;
import dev.reservewatch.formats.reading.spelling.ErrorValues;
import dev.reservewatch.formats.reading.spelling.Heading;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.spelling.Times;
import dev.reservewatch.formats.reading.spelling.When;
import dev.reservewatch.formats.reading.stated.AmountSource;
import dev.reservewatch.formats.reading.stated.Place;
import dev.reservewatch.formats.reading.stated.TableFrame;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a row for each cell, and either a column for each measure or a column that names it. */
final class LongTable implements Layout {
    private final TableContext context;
    private final FileScan scan;
    private final ReadingLog log;
    private final Columns columns;
    private final TimeColumn origin;
    private final @Nullable TimeColumn when;
    private final TableFrame frame;
    private final SegmentNames segments;
    private final Map<Integer, AmountSource> sources = new TreeMap<>();
    private final Map<ColumnParts.Part, Map<Integer, AmountSource>> parts = new LinkedHashMap<>();
    private final Map<String, AmountSource> fields = new HashMap<>();
    private final Map<String, Optional<When>> times = new HashMap<>();
    private final Map<String, String> used = new LinkedHashMap<>();
    private final List<Integer> pair = new ArrayList<>();
    private final int originEnd;
    private final @Nullable Boolean incremental;
    private final OriginReader origins;
    private @Nullable ColumnWatch watch;

    LongTable(TableContext context, Columns columns, Titles titles) {
        this.context = context;
        this.scan = context.scan();
        this.log = scan.log();
        this.columns = columns;
        this.origins = new OriginReader(scan);
        this.origin = TimeColumn.of(columns, Role.ORIGIN, context).orElseThrow();
        this.when = TimeColumn.of(columns, Role.VALUATION, context)
                .or(() -> TimeColumn.of(columns, Role.DEVELOPMENT, context))
                .or(() -> TimeColumn.of(columns, Role.AGE, context))
                .orElse(null);
        this.originEnd = columns.of(Role.ORIGIN_END).stream().findFirst().orElse(-1);
        this.frame = context.frame(
                origin.heading(), when == null ? 0 : when.heading().months().orElse(0), false, titles);
        this.segments = new SegmentNames(context, columns, columns.segments());
        this.incremental = titles.incremental();
        columns.segments().forEach(i -> used.put(columns.at(i).text(), "segment"));
        origin.describe(columns, "origin", used);
        if (originEnd >= 0) {
            used.put(columns.at(originEnd).text(), "origin-end");
        }
        if (when != null) {
            when.describe(columns, Labels.of(when.heading().role()), used);
        }
        findMeasures(titles);
    }

    private Map<Integer, AmountSource> measures(Columns among, Titles titles) {
        Map<Integer, AmountSource> measures = new TreeMap<>();
        Stream.of(Role.values()).filter(Role::isMeasure).forEach(role -> {
            List<Integer> found = among.measure(role, context);
            found.forEach(i -> measures.put(i, titles.source(among.at(i), found.size() > 1)));
        });
        return measures;
    }

    private void findParts(Map<ColumnParts.Part, Columns> split, Titles titles) {
        split.forEach((part, own) -> parts.put(part, measures(own, titles)));
        parts.values()
                .forEach(measures -> measures.values()
                        .forEach(source -> used.put(source.heading().text(), Labels.of(source.role()))));
        log.decision("The columns make a segment each, with a name that ends in "
                + parts.keySet().stream().map(part -> part.of("").strip()).collect(joining(" or "))
                + ". To take one column, or to add some, name them under columns in a mapping.");
    }

    private void findMeasures(Titles titles) {
        Map<ColumnParts.Part, Columns> split = ColumnParts.of(columns);
        if (!split.isEmpty()) {
            findParts(split, titles);
            return;
        }
        sources.putAll(measures(columns, titles));
        if (sources.keySet().stream().allMatch(i -> columns.at(i).role().isVolume()) && columns.has(Role.VALUE)) {
            int value = columns.measure(Role.VALUE, context).get(0);
            if (columns.has(Role.FIELD)) {
                pair.addAll(List.of(columns.measure(Role.FIELD, context).get(0), value));
                pair.forEach(i ->
                        used.put(columns.at(i).text(), Labels.of(columns.at(i).role())));
            } else {
                Role role =
                        context.measure(titles).orElseThrow(context::noMeasure).role();
                sources.put(value, titles.source(columns.at(value).as(role), false));
            }
        }
        sources.values().removeIf(source -> source.role() == Role.IGNORE);
        sources.values().forEach(source -> used.put(source.heading().text(), Labels.of(source.role())));
    }

    @Override
    public boolean holds(Row row) {
        return origins.of(origin.text(row), origin.heading()).isPresent();
    }

    /** The start of a row of data, as at the end of a file that was cut off. */
    boolean isCutShort(Row row) {
        return holds(row)
                || (row.filled() > 1
                        && row.size() == context.header().size()
                        && when != null
                        && Times.development(when.text(row)).isPresent());
    }

    @Override
    public void refuse(Row row) {
        if (context.fits(row, false) && !holds(row)) {
            log.problem(
                    row.number(),
                    frame.column(origin.heading().text()),
                    ErrorValues.isError(origin.text(row))
                            ? ErrorValues.cause(origin.text(row), row.address(origin.column()))
                            : Problem.quote(origin.text(row))
                                    + " is not an origin such as 2013, 2013Q1, 2013-01 or prior");
        }
    }

    @Override
    public void read(Row row) {
        ColumnWatch unread = watch != null ? watch : start(row);
        watch = unread;
        String segment = context.fits(row, false) ? segments.of(row) : null;
        Place place = segment == null ? null : place(row);
        if (segment == null || place == null) {
            return;
        }
        unread.see(row, segment);
        sources.forEach((column, source) -> context.state(segment, place, source, row, column));
        parts.forEach((part, measures) -> {
            String name = part.of(segment);
            if (name.length() > Limits.NAME_LENGTH) {
                log.problem(
                        row.number(),
                        "segment",
                        "with its view or component, a segment's name has at most " + Limits.NAME_LENGTH
                                + " characters");
            }
            measures.forEach((column, source) -> context.state(name, place, source, row, column));
        });
        if (!pair.isEmpty()) {
            AmountSource source = fields.computeIfAbsent(row.field(pair.get(0)), this::field);
            if (source.role().isMeasure()) {
                context.state(segment, place, source, row, pair.get(1));
            } else {
                log.passed()
                        .add(
                                frame.sheet(),
                                "the rows of " + Problem.quote(source.heading().text()),
                                "it is not a known measure");
            }
        }
    }

    private ColumnWatch start(Row row) {
        context.describe(columns.has(Role.CLAIM) ? "claims in a long table" : "long table", columns, used);
        for (int i = 0; i < columns.headings().size(); i++) {
            Heading heading = columns.at(i);
            if (heading.words().isEmpty()
                    && !columns.isMapped(i)
                    && !heading.text().matches("(?i)|single|unnamed.*|index|row")
                    && Amounts.isNumber(row.field(i))) {
                log.warning("Column " + Problem.quote(heading.text())
                        + " holds figures, but its heading is not known, so it is ignored.");
            }
        }
        Map<Integer, String> roles = new HashMap<>();
        IntStream.range(0, columns.headings().size())
                .forEach(
                        i -> Optional.ofNullable(used.get(columns.at(i).text())).ifPresent(role -> roles.put(i, role)));
        return new ColumnWatch(context, columns, roles, frame);
    }

    private AmountSource field(String name) {
        scan.sawHeading(name);
        Heading heading = scan.mapping().heading(name);
        if (heading.role().isMeasure()) {
            used.put(name, Labels.of(heading.role()));
        } else if (!scan.mapping().columns().containsKey(name) && log.warningCount() < 100) {
            log.warning("Rows of " + Problem.quote(name) + " are ignored: it is not a known measure.");
        }
        Boolean own = heading.incremental();
        Boolean ofValues = columns.at(pair.get(1)).incremental();
        Boolean inherited = ofValues != null ? ofValues : incremental;
        boolean inherits = own == null && heading.role().accumulates();
        return new AmountSource(heading, inherits ? inherited : own, false);
    }

    private @Nullable Place place(Row row) {
        When period = origins.take(origin.text(row), origin.heading());
        if (period instanceof When.Day start
                && Times.period(row.field(originEnd)).orElse(null) instanceof When.Day end) {
            int months = Months.of(end.date().minusDays(1)) - Months.of(start.date()) + 1;
            period = start.date().getDayOfMonth() == 1 && Set.of(1, 3, 6, 12).contains(months)
                    ? new When.Span(new Origin(Months.of(start.date()), months))
                    : period;
        }
        String text = when == null ? "" : when.text(row);
        if (when == null || text.isEmpty()) {
            return new Place(
                    frame,
                    row.number(),
                    period,
                    null,
                    when == null ? "valuation" : when.heading().text());
        }
        Role role = when.heading().role();
        Optional<When> time = times.computeIfAbsent(
                text, role == Role.VALUATION ? Times::period : role == Role.AGE ? Times::age : Times::development);
        if (time.isEmpty()) {
            log.problem(
                    row.number(),
                    frame.column(when.heading().text()),
                    ErrorValues.isError(text)
                            ? ErrorValues.cause(text, row.address(when.column()))
                            : Problem.quote(text) + " is not "
                                    + (role == Role.AGE ? "an age such as 12" : "a date such as 2013-12-31"));
        }
        return time.isEmpty()
                ? null
                : new Place(
                        frame, row.number(), period, time.get(), when.heading().text());
    }
}
