package dev.reservewatch.report.book;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.writing.Sheet;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Totals of segments by tag. Layers are left out, since their losses are already in their segments'. */
public final class Rollups {

    /**
     * One total. It covers only the segments that have the method's unpaid at its valuation.
     *
     * @param movement of the selected unpaid since each segment's previous valuation; only for the latest valuations
     * @param stale segments whose last valuation is earlier
     * @param missing segments with no run by then, or whose method has no total unpaid
     * @param note says where its figures include months that are not yet earned, and is otherwise empty
     */
    public record Rollup(
            Map<String, String> tags,
            @Nullable String currency,
            int units,
            LocalDate valuation,
            int segments,
            @Nullable Double ultimate,
            @Nullable Double unpaid,
            @Nullable Double ibnr,
            @Nullable Double movement,
            List<String> stale,
            List<String> missing,
            String note) {}

    private Rollups() {}

    public static Sheet sheet(List<String> tags, List<Rollup> rollups) {
        Sheet.Builder sheet = Sheet.titled("Totals")
                .columns(Sheet.Kind.TEXT, tags)
                .text("amounts_in", "as_at")
                .counts("segments")
                .amounts("ultimate", "unpaid", "ibnr", "movement")
                .text("left_out", "note");
        rollups.forEach(total -> sheet.row(
                total.tags.values(),
                new Money(total.currency, total.units).label(),
                total.valuation,
                total.segments,
                total.ultimate,
                total.unpaid,
                total.ibnr,
                total.movement,
                Stream.of(some(total.stale, "stale"), some(total.missing, "missing"))
                        .filter(part -> !part.isEmpty())
                        .collect(joining("; ")),
                total.note));
        return sheet.build();
    }

    private static String some(List<String> segments, String fault) {
        return segments.isEmpty()
                ? ""
                : segments.size() + " " + fault + ": "
                        + segments.stream().limit(2).collect(joining(", ")) + (segments.size() > 2 ? ", …" : "");
    }
}
