package dev.reservewatch.actuarial.drift;

import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The losses of the months that an origin earns between two valuations. They are new exposure, as a new origin is, so
 * they are moved to its step from the one in which a recalculation first meets them.
 *
 * @param metIn that step
 */
record NewlyEarned(Origin origin, BigDecimal amount, AnalysisOfChange.Cause metIn) {
    /** The earlier study has the restated data. */
    static Optional<NewlyEarned> between(Study earlier, Study later, ReservingMethod method) {
        if (!earlier.rules().earnedReserve()
                || earlier.snapshot().month() == later.snapshot().month()) {
            return Optional.empty();
        }
        return UnfinishedOrigin.of(earlier.snapshot())
                .map(UnfinishedOrigin::origin)
                .flatMap(origin -> method instanceof Booked
                        ? asBooked(earlier, later, origin)
                        : asExpected(earlier, later.snapshot().month(), origin, method));
    }

    /** Those months' share of what the method held to be unearned. */
    private static Optional<NewlyEarned> asExpected(Study earlier, int month, Origin origin, ReservingMethod method) {
        Run run = Run.of(earlier, List.of(method));
        Line whole = run.indications().get(0).total();
        Line earned = run.earned().get(0).total();
        if (whole.ultimate() == null || earned.ultimate() == null) {
            return Optional.empty();
        }
        double before = EarnedPart.share(earlier, origin);
        double since = (earlier.premiums().earnedShare(origin, month) - before) / (1 - before);
        return Optional.of(new NewlyEarned(
                origin,
                BigDecimal.valueOf((whole.ultimate() - earned.ultimate()) * since),
                AnalysisOfChange.Cause.EXPECTED_RUN_OFF));
    }

    /** Nothing is expected of a booked amount, so all that was added to it counts. */
    private static Optional<NewlyEarned> asBooked(Study earlier, Study later, Origin origin) {
        return earlier.snapshot()
                .booked(origin)
                .flatMap(before -> later.snapshot().booked(origin).map(after -> BigDecimal.valueOf(after - before)))
                .map(added -> new NewlyEarned(origin, added, AnalysisOfChange.Cause.ACTUAL_VS_EXPECTED))
                .optional();
    }

    /** What is left out of the total after a step, until the step for new origins takes it in. */
    BigDecimal heldBackAfter(AnalysisOfChange.Cause step) {
        return step.compareTo(metIn) >= 0 && step.compareTo(AnalysisOfChange.Cause.NEW_ORIGIN) < 0
                ? amount
                : BigDecimal.ZERO;
    }
}
