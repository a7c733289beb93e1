package dev.reservewatch.report.closes;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.close.Booking;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a close's request would book today, for each segment whose run has been revised since. */
final class Differences {
    private Differences() {}

    static Sheet of(Close close, RunStore runs) {
        Sheet.Builder sheet = Sheet.titled("Differences since the close")
                .text("segment")
                .counts("closed_revision", "current_revision")
                .amounts("closed_unpaid", "current_unpaid", "difference", "paid_difference", "reported_difference")
                .text("note");
        Map<String, Integer> revisions = runs.currentRevisions(close.valuation());
        for (SegmentClose segment : close.segments()) {
            if (revisions.getOrDefault(segment.segment(), 0) == segment.revision()) {
                continue;
            }
            Outcome<Position> now = runs.latest(RunFilter.current(segment.segment(), close.valuation()))
                    .map(run -> Booking.of(run.recorded(), close.request()))
                    .orElseGet(() -> Outcome.declined("Its data at this date has been withdrawn."));
            Position closed = segment.position();
            sheet.row(
                    segment.segment(),
                    segment.revision(),
                    revisions.get(segment.segment()),
                    closed.total(Position.Held::unpaid),
                    now.map(position -> position.total(Position.Held::unpaid))
                            .optional()
                            .orElse(null),
                    change(closed, now, Position.Held::unpaid),
                    change(closed, now, Position.Held::paid),
                    change(closed, now, Position.Held::reported),
                    now.whyDeclined());
        }
        return sheet.build();
    }

    private static @Nullable BigDecimal change(
            Position closed, Outcome<Position> now, Function<Position.Held, BigDecimal> amount) {
        return now.map(position -> position.total(amount).subtract(closed.total(amount)))
                .optional()
                .orElse(null);
    }
}
