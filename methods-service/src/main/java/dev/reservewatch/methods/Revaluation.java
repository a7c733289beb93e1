package dev.reservewatch.methods;

import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.TailRecord;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.platform.messaging.Inbox;
import java.time.LocalDate;

/** What this service publishes for each event that it receives: a pure function. */
final class Revaluation {
    private Revaluation() {}

    static Event answer(Event event) {
        if (event instanceof TriangleRevised triangle) {
            return run(triangle);
        }
        if (event instanceof Progress.TrianglesPublished published) {
            return new Progress.RunsPublished(published.segment(), published.submission(), published.revisions());
        }
        throw Inbox.unexpected(event);
    }

    private static RunComputed run(TriangleRevised triangle) {
        Run run = triangle.input().run();
        Study study = run.study();
        return new RunComputed(
                triangle,
                Run.ENGINE_VERSION,
                study.assumptions().seed(),
                Results.of(run),
                RawJson.of(run.working(ReservingMethod::simulates)),
                profile(study),
                TailRecord.of(study),
                Findings.of(study, triangle.restated()));
    }

    /** The next diagonal is expected as long after this one as this came after the last. */
    private static RunComputed.Profile profile(Study study) {
        Assumptions assumptions = study.assumptions();
        Snapshot snapshot = study.snapshot();
        LocalDate before = snapshot.valuations().lower(snapshot.valuation());
        int gap = before == null ? 12 : Math.min(12, snapshot.month() - Months.of(before));
        return new RunComputed.Profile(
                assumptions.tags(),
                assumptions.currency(),
                assumptions.units(),
                assumptions.alerts().disabled().contains(AlertAssumptions.Rule.OVERDUE)
                        ? null
                        : Months.lastDay(snapshot.month() + gap),
                assumptions.alerts().dueAfterDays(),
                assumptions.alerts().minimum());
    }
}
