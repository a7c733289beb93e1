package dev.reservewatch.formats.writing;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.formats.Labels;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of results with typed columns. Terminals, pages, CSV, JSON and workbooks all show the same one.
 *
 * @param rows whose values are text, numbers, dates or null
 */
public record Sheet(String title, List<Column> columns, List<List<@Nullable Object>> rows, List<String> notes) {
    /** The first value of a row of totals. */
    public static final String TOTAL = "Total";

    /** In place of a figure that cannot exist, as on an annual statement. JSON has null for it. */
    public static final String NOT_APPLICABLE = "XXX";

    /** What a column holds, and so how a person is shown it. Programs always get full precision. */
    public enum Kind {
        TEXT(0),
        COUNT(0),
        AMOUNT(2),
        FACTOR(3),
        PERCENT(2);

        private final int places;

        Kind(int places) {
            this.places = places;
        }

        public String show(@Nullable Object value) {
            if (this == TEXT || !(value instanceof Number number)) {
                return Objects.toString(value, "");
            }
            if (this == PERCENT) {
                return Numbers.grouped(number.doubleValue() * 100, places) + "%";
            }
            return number instanceof BigDecimal exact
                    ? Numbers.grouped(exact, places)
                    : Numbers.grouped(number.doubleValue(), places);
        }
    }

    /** A value of a text column that people are shown in other words than programs get. */
    public record Worded(Object value, String words) {
        @Override
        public String toString() {
            return words;
        }
    }

    /**
     * A column.
     *
     * @param name as programs see it
     * @param label as people see it, or null for its name in words
     */
    public record Column(String name, Kind kind, @Nullable String label) {
        public Column(String name, Kind kind) {
            this(name, kind, null);
        }

        public String heading() {
            if (label != null) {
                return label;
            }
            String words = name.replace('_', ' ').replace("ibnr", "IBNR");
            return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        }
    }

    public static boolean isTotal(List<@Nullable Object> row) {
        return !row.isEmpty() && TOTAL.equalsIgnoreCase(String.valueOf(row.get(0)));
    }

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** Its title as a name for a file or a route. */
    public String id() {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** Or -1 if there is none. */
    public int indexOf(String column) {
        return columns.stream().map(Column::name).toList().indexOf(column);
    }

    public Sheet withoutFirstColumn() {
        return new Sheet(
                title,
                columns.subList(1, columns.size()),
                rows.stream().map(row -> row.subList(1, row.size())).toList(),
                notes);
    }

    public String csv() {
        StringWriter text = new StringWriter();
        Csv csv = new Csv(text, columns.stream().map(Column::name).toList());
        rows.forEach(row -> csv.row(row.stream().map(Sheet::forPrograms).toList()));
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Each row by column name, for JSON. */
    public List<Map<String, @Nullable Object>> items() {
        List<Map<String, @Nullable Object>> items = new ArrayList<>();
        for (List<@Nullable Object> row : rows) {
            Map<String, @Nullable Object> item = new LinkedHashMap<>();
            for (int i = 0; i < columns.size(); i++) {
                boolean absent = columns.get(i).kind() != Kind.TEXT && NOT_APPLICABLE.equals(row.get(i));
                item.put(columns.get(i).name(), absent ? null : forPrograms(row.get(i)));
            }
            items.add(item);
        }
        return items;
    }

    private static @Nullable Object forPrograms(@Nullable Object value) {
        return value instanceof Worded worded ? worded.value() : value;
    }

    /** Aligned columns for a terminal, with figures to the right. */
    public String text() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(
                columns.stream().map(column -> column.name().replace('_', ' ')).toList());
        rows.forEach(row -> lines.add(IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).kind().show(row.get(i)))
                .toList()));
        int[] widths = new int[columns.size()];
        Arrays.setAll(
                widths,
                i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElseThrow());
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - cells.get(i).length());
                line.add(columns.get(i).kind() == Kind.TEXT ? cells.get(i) + padding : padding + cells.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text + notes.stream().map(note -> note + "\n").collect(joining("", notes.isEmpty() ? "" : "\n", ""));
    }

    /** Takes the columns first, then the rows. */
    public static final class Builder {
        private final String title;
        private final List<Column> columns = new ArrayList<>();
        private final List<List<@Nullable Object>> rows = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        private Builder(String title) {
            this.title = title;
        }

        public Builder columns(Kind kind, Collection<?> names) {
            names.forEach(name -> columns.add(new Column(name.toString(), kind)));
            return this;
        }

        public Builder column(Column column) {
            columns.add(column);
            return this;
        }

        public Builder text(String... names) {
            return columns(Kind.TEXT, List.of(names));
        }

        public Builder counts(String... names) {
            return columns(Kind.COUNT, List.of(names));
        }

        public Builder amounts(String... names) {
            return columns(Kind.AMOUNT, List.of(names));
        }

        public Builder factors(String... names) {
            return columns(Kind.FACTOR, List.of(names));
        }

        public Builder percents(String... names) {
            return columns(Kind.PERCENT, List.of(names));
        }

        /** A collection among the values fills as many columns as it has elements. */
        public Builder row(@Nullable Object... values) {
            List<@Nullable Object> row = new ArrayList<>(columns.size());
            for (Object value : values) {
                if (value instanceof Collection<?> several) {
                    row.addAll(several);
                } else {
                    row.add(value);
                }
            }
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException(title + " has " + columns.size() + " columns, not " + row.size());
            }
            row.replaceAll(Builder::plain);
            rows.add(Collections.unmodifiableList(row));
            return this;
        }

        private static @Nullable Object plain(@Nullable Object value) {
            if (value instanceof Enum<?> constant) {
                return Labels.of(constant);
            }
            return value instanceof Cohort cohort ? cohort.label() : value;
        }

        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        public Sheet build() {
            return new Sheet(title, List.copyOf(columns), List.copyOf(rows), List.copyOf(notes));
        }
    }
}
