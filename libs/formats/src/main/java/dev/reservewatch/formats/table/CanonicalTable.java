package dev.reservewatch.formats.table;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.results.Csv;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The layout with one row for each cell and the product's own column names. */
final class CanonicalTable {
    private static final List<String> KEYS = List.of("segment", "origin", "valuation");

    private final Row header;
    private final @Nullable String defaultSegment;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Problems problems = new Problems();
    private final CellCollector cells = new CellCollector(problems);

    CanonicalTable(Row header, @Nullable String defaultSegment) {
        this.header = header;
        this.defaultSegment = defaultSegment;
    }

    Table read(List<Row> rows) {
        readHeader();
        problems.throwIfAny();
        rows.forEach(this::read);
        return cells.table();
    }

    private void readHeader() {
        List<String> known = Stream.concat(
                        KEYS.stream(), Arrays.stream(Measure.values()).map(Measure::label))
                .toList();
        for (int i = 0; i < header.fields().size(); i++) {
            String name = header.field(i).toLowerCase(Locale.ROOT);
            if (!known.contains(name)) {
                problems.add(
                        header.number(),
                        Problem.quote(header.field(i)),
                        "unknown column; the columns are " + String.join(", ", known));
            } else if (columns.put(name, i) != null) {
                problems.add(header.number(), name, "the column appears twice");
            }
        }
        for (String key : KEYS) {
            if (!columns.containsKey(key) && !(key.equals("segment") && defaultSegment != null)) {
                problems.add(
                        header.number(),
                        key,
                        "the column is missing"
                                + (key.equals("segment") ? "; add it, or give the segment option" : ""));
            }
        }
    }

    private void read(Row row) {
        if (row.fields().size() != header.fields().size()) {
            problems.add(
                    row.number(),
                    null,
                    "it has " + row.fields().size() + " fields, and the header has "
                            + header.fields().size());
            return;
        }
        int before = problems.count();
        String segment = field(
                row,
                "segment",
                text -> Names.segment(
                        columns.containsKey("segment") || defaultSegment == null
                                ? Csv.unguarded(text)
                                : defaultSegment));
        Optional<Cohort> origin = field(row, "origin", Fields::cohort);
        LocalDate valuation = field(row, "valuation", Names::date);
        Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            if (!row.field(columns.getOrDefault(measure.label(), -1)).isEmpty()) {
                amounts.put(measure, field(row, measure.label(), Fields::amount));
            }
        }
        if (segment != null && origin != null && valuation != null && problems.count() == before) {
            cells.add(row.number(), segment, origin.orElse(null), valuation, amounts);
        }
    }

    private <T> @Nullable T field(Row row, String column, Function<String, T> parse) {
        try {
            return parse.apply(row.field(columns.getOrDefault(column, -1)));
        } catch (IllegalArgumentException e) {
            problems.add(row.number(), column, String.valueOf(e.getMessage()));
            return null;
        }
    }
}
