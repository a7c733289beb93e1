package dev.reservewatch.report.dashboard;

import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.tables.Panel;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A panel as a page shows it.
 *
 * @param chart as JSON, with the figures that it draws
 * @param folded whether the table is shown only on request, beneath its chart
 * @param hidden how many rows are only in the download
 */
public record Card(
        String id,
        String title,
        List<Field> headings,
        List<Line> rows,
        List<String> notes,
        @Nullable String chart,
        boolean folded,
        boolean wide,
        int hidden,
        @Nullable String download) {
    private static final int MOST_CELLS = 20_000;
    private static final int NARROW_COLUMNS = 6;

    /** One row. */
    public record Line(List<Field> fields, boolean total) {}

    /** One cell. */
    public record Field(String text, String style, @Nullable String link) {}

    /** Where a cell leads, if anywhere, given its row by column name. */
    @FunctionalInterface
    interface Links {
        Links NONE = (column, row) -> null;

        @Nullable
        String of(Sheet.Column column, Map<String, @Nullable Object> row);
    }

    static Card of(Panel panel, @Nullable String download, Links links) {
        Sheet sheet = panel.sheet();
        List<Sheet.Column> columns = sheet.columns();
        // Cents are noise beside large estimates, but an exact amount is always shown whole.
        boolean large = sheet.rows().stream()
                .flatMap(List::stream)
                .anyMatch(value -> value instanceof Double amount && Math.abs(amount) >= 1_000);
        List<Map<String, @Nullable Object>> items = sheet.items();
        List<Line> lines = IntStream.range(0, Math.min(sheet.rows().size(), MOST_CELLS / columns.size()))
                .mapToObj(row -> new Line(
                        IntStream.range(0, columns.size())
                                .mapToObj(i -> {
                                    Sheet.Column column = columns.get(i);
                                    Object value = sheet.rows().get(row).get(i);
                                    String text = (column.kind() == Sheet.Kind.AMOUNT
                                                            && large
                                                            && value instanceof Double
                                                    ? Sheet.Kind.COUNT
                                                    : column.kind())
                                            .show(value);
                                    return new Field(
                                            column.kind() == Sheet.Kind.TEXT ? text : text.replace('-', '−'),
                                            (style(column) + " " + panel.marks().getOrDefault(List.of(row, i), ""))
                                                    .strip(),
                                            value == null ? null : links.of(column, items.get(row)));
                                })
                                .toList(),
                        Sheet.isTotal(sheet.rows().get(row))))
                .toList();
        boolean folded = panel.chart() != null
                && columns.size() > NARROW_COLUMNS
                && columns.get(0).name().equals("valuation");
        return new Card(
                sheet.id(),
                sheet.title(),
                columns.stream()
                        .map(column -> new Field(column.heading(), style(column), null))
                        .toList(),
                lines,
                sheet.notes(),
                panel.chart() == null
                        ? null
                        : Json.write(Map.of(
                                "chart",
                                panel.chart(),
                                "columns",
                                columns,
                                "rows",
                                sheet.rows().stream()
                                        .filter(row -> !Sheet.isTotal(row))
                                        .toList())),
                folded,
                !folded
                        && ((panel.chart() != null && panel.chart().kind() == Panel.Kind.WATERFALL)
                                || columns.size() > NARROW_COLUMNS
                                || columns.stream()
                                        .anyMatch(column -> style(column).equals("prose")
                                                || column.name().equals("class"))),
                sheet.rows().size() - lines.size(),
                download);
    }

    private static String style(Sheet.Column column) {
        return column.kind() != Sheet.Kind.TEXT
                ? "number"
                : Set.of("note", "reason", "message", "left_out", "description", "concern")
                                .contains(column.name())
                        ? "prose"
                        : "";
    }
}
