package dev.reservewatch.report.book;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.formats.writing.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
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
     * @param range only where percentiles are asked for
     * @param adequacy only for the selection, and where reserves are booked
     * @param part its view and component, unless it is of gross losses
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
            String note,
            @Nullable RollupRange range,
            @Nullable RollupAdequacy adequacy,
            @Nullable String part) {

        public String money() {
            return new Money(currency, units).label() + (part == null ? "" : ", " + part);
        }

        /** In a few words; empty if none is. */
        String leftOut() {
            return Stream.of(some(stale, "stale"), some(missing, "missing"))
                    .filter(part -> !part.isEmpty())
                    .collect(joining("; "));
        }
    }

    private Rollups() {}

    /** With a column for each percentile, and one for its credit for diversification. */
    public static Sheet sheet(List<String> tags, List<Rollup> rollups, Percentiles percentiles) {
        List<String> levels = percentiles.columns();
        Sheet.Builder sheet = Sheet.titled("Totals")
                .columns(Sheet.Kind.TEXT, tags)
                .text("amounts_in", "as_at")
                .counts("segments")
                .amounts("ultimate", "unpaid", "ibnr", "movement")
                .text("left_out", "note")
                .columns(Sheet.Kind.AMOUNT, levels)
                .columns(
                        Sheet.Kind.AMOUNT,
                        levels.stream().map(level -> "diversification_" + level).toList())
                .columns(Sheet.Kind.FACTOR, levels.isEmpty() ? List.of() : List.of("correlation"));
        rollups.forEach(total -> sheet.row(
                total.tags.values(),
                total.money(),
                total.valuation,
                total.segments,
                total.ultimate,
                total.unpaid,
                total.ibnr,
                total.movement,
                total.leftOut(),
                total.range == null ? total.note : (total.note + " " + total.range.note()).strip(),
                rangeFields(total.range, levels.size())));
        return sheet.build();
    }

    private static List<@Nullable Double> rangeFields(@Nullable RollupRange range, int levels) {
        if (range == null) {
            return Collections.nCopies(levels == 0 ? 0 : 2 * levels + 1, null);
        }
        List<@Nullable Double> fields = new ArrayList<>(range.percentiles().values());
        fields.addAll(range.diversification().values());
        fields.add(range.correlation());
        return fields;
    }

    static String some(List<String> segments, String fault) {
        return segments.isEmpty()
                ? ""
                : segments.size() + " " + fault + ": "
                        + segments.stream().limit(2).collect(joining(", ")) + (segments.size() > 2 ? ", …" : "");
    }
}
