package dev.reservewatch.close;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.writing.Sheet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Schedule P as files that the product reads back in. */
public final class SchedulePExport {
    private static final String PART = "schedule-p-part-";
    private static final Map<String, String> MEASURES = Map.of(PART + 2, "booked", PART + 3, "paid", PART + 4, "ibnr");

    private SchedulePExport() {}

    public static List<Sheet> parts(List<Sheet> exhibits) {
        return exhibits.stream()
                .filter(sheet -> MEASURES.containsKey(sheet.id()))
                .toList();
    }

    /** Several tables in one CSV, each under its title. */
    public static String stacked(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> sheet.title() + "\n" + sheet.csv()).collect(joining("\n"));
    }

    /**
     * A part as a file of its own, which may have no title, says what it holds in a further column. Part 4 means nothing
     * without Part 2, so it takes those columns along. Any other exhibit is left as it is.
     */
    public static Sheet alone(Sheet exhibit, List<Sheet> exhibits) {
        String measure = MEASURES.get(exhibit.id());
        if (measure == null) {
            return exhibit;
        }
        Sheet booked = parts(exhibits).get(0);
        List<Sheet.Column> dates = measure.equals("ibnr")
                ? exhibit.columns().subList(2, exhibit.columns().size())
                : List.of();
        Sheet.Builder sheet = Sheet.titled(exhibit.title());
        exhibit.columns().forEach(sheet::column);
        sheet.text("measure")
                .columns(
                        Sheet.Kind.AMOUNT,
                        dates.stream().map(date -> "booked " + date.name()).toList());
        for (int i = 0; i < exhibit.rows().size(); i++) {
            List<@Nullable Object> row = exhibit.rows().get(i);
            sheet.row(
                    row,
                    row.get(1) == null ? null : measure,
                    booked.rows().get(i).subList(2, 2 + dates.size()));
        }
        exhibit.notes().forEach(sheet::note);
        return sheet.build();
    }
}
