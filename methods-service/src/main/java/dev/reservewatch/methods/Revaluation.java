package dev.reservewatch.methods;

import dev.reservewatch.actuarial.alert.BookedStanding;
import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.run.TailRecord;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.selected.SelectedRange;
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
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What this service publishes for each event that it receives: a pure function. */
final class Revaluation {
    private static final Logger LOG = Logger.getLogger(Revaluation.class);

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
        Results results = Results.of(run);
        RunComputed computed = new RunComputed(
                triangle,
                Run.ENGINE_VERSION,
                study.assumptions().seed(),
                results,
                RawJson.of(run.working(ReservingMethod::simulates)),
                profile(study),
                unlessStopped(run, () -> TailRecord.of(study)),
                unlessStopped(run, () -> Findings.of(study, triangle.restated())),
                orNull(
                        run,
                        () -> RunRanges.selected(study)
                                .map(SelectedRange::ofTotal)
                                .optional()),
                orNull(run, () -> BookedStanding.whyNone(study)),
                results.reserve(Selected.NAME)
                        .flatMap(selected -> PriorYears.of(study.snapshot(), selected))
                        .orElse(null));
        run.faults()
                .forEach(
                        (subject, fault) -> LOG.errorf(fault, "A fault stopped %s in %s", subject, triangle.segment()));
        return computed;
    }

    /**
     * What builds on a failed method fails with it, and the run, which shows that failure, still goes out. A fault that
     * the run does not show is thrown, and makes a dead letter of this one revision.
     */
    private static <T> List<T> unlessStopped(Run run, Supplier<List<T>> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            if (run.faults().isEmpty()) {
                throw e;
            }
            LOG.error("A run goes out without its alerts, its tails or its range", e);
            return List.of();
        }
    }

    /** The next diagonal is expected as long after this one as this came after the last. */
    private static RunComputed.Profile profile(Study study) {
        Assumptions assumptions = study.assumptions();
        Snapshot snapshot = study.snapshot();
        LocalDate before = snapshot.valuations().lower(snapshot.valuation());
        int gap = before == null ? 12 : Math.min(12, snapshot.month() - Months.of(before));
        return new RunComputed.Profile(
                assumptions.labels(),
                assumptions.currency(),
                assumptions.units(),
                assumptions.alerts().disabled().contains(AlertAssumptions.Rule.OVERDUE)
                        ? null
                        : Months.lastDay(snapshot.month() + gap),
                assumptions.alerts().dueAfterDays(),
                assumptions.alerts().minimum());
    }

    private static <T> @Nullable T orNull(Run run, Supplier<Optional<T>> step) {
        return unlessStopped(run, () -> step.get().stream().toList()).stream()
                .findFirst()
                .orElse(null);
    }
}
