package dev.reservewatch.report.closes;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.Positions;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import java.math.BigDecimal;
import java.util.List;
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
        List<SegmentClose> revised = close.segments().stream()
                .filter(segment -> revisions.getOrDefault(segment.segment(), 0) != segment.revision())
                .toList();
        // In a whole liability, one segment's amounts may rest on another's.
        Positions positions = new Positions(
                (close.whole() == null || revised.isEmpty() ? revised : close.segments())
                        .stream()
                                .flatMap(segment ->
                                        runs.latest(RunFilter.current(segment.segment(), close.valuation())).stream())
                                .collect(toMap(run -> run.header().segment(), LoadedRun::recorded)),
                close.request());
        for (SegmentClose segment : revised) {
            Outcome<Position> now = revisions.containsKey(segment.segment())
                    ? positions.of(segment.segment())
                    : Outcome.declined("Its data at this date has been withdrawn.");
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
