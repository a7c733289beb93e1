package dev.reservewatch.report.tables;

import dev.reservewatch.formats.writing.Sheet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table, and how a page sets it off.
 *
 * @param marks a style for single cells, by row and column
 */
public record Panel(Sheet sheet, @Nullable Chart chart, Map<List<Integer>, String> marks) {
    /**
     * A chart of the table's first column against some of the others.
     *
     * @param series the columns to draw, or none for all
     * @param emphasis the one that is drawn on top
     */
    public record Chart(
            Kind kind,
            String axis,
            List<String> series,
            @Nullable String emphasis) {}

    /** How a chart draws. */
    public enum Kind {
        LINE,
        BAR,
        WATERFALL
    }

    public static Panel of(Sheet.Builder sheet) {
        return of(sheet.build());
    }

    public static Panel of(Sheet sheet) {
        return new Panel(sheet, null, Map.of());
    }

    public Panel drawn(Kind kind, String axis, String... series) {
        return new Panel(sheet, new Chart(kind, axis, List.of(series), "booked"), marks);
    }

    Panel marked(Map<List<Integer>, String> styles) {
        return new Panel(sheet, chart, styles);
    }
}
