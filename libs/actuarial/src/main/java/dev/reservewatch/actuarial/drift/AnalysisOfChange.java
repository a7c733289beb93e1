package dev.reservewatch.actuarial.drift;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The way from one run's total unpaid to another's. It opens and closes on the totals that the runs gave. Each step is
 * the difference between two recalculations, in decimals, so the steps add up exactly.
 *
 * @param measure {@code unpaid}, or {@code ibnr} for a segment with no paid losses
 */
public record AnalysisOfChange(
        String measure, BigDecimal opening, List<Step> steps, BigDecimal closing, List<String> notes) {
    /** The one thing that each step changes, in order. */
    public enum Cause {
        RESTATED_DATA,
        EXPECTED_RUN_OFF,
        ACTUAL_VS_EXPECTED,
        /** With the months that an unfinished origin has earned since. */
        NEW_ORIGIN,
        REFITTED_FACTORS,
        RECALIBRATED_TAIL,
        CHANGED_ASSUMPTIONS,
        /** A step only where the engines differ, or a total no longer recomputes. */
        CHANGED_ENGINE
    }

    /** What one cause added. */
    public record Step(Cause name, BigDecimal amount) {}

    /**
     * One end of the way.
     *
     * @param study its data and assumptions, over the defaults of the earlier run's engine
     * @param engine that made it
     * @param total that it gave as its reserve
     * @param earned whether that is by the rule that leaves out unearned months
     */
    public record End(Study study, String engine, Line total, boolean earned) {
        /** A run that is made now. */
        public static End of(Study study, ReservingMethod method) {
            return new End(
                    study,
                    Run.ENGINE_VERSION,
                    totalLine(study, method),
                    study.rules().earnedReserve());
        }

        private boolean isUnderWay() {
            return UnfinishedOrigin.of(study.snapshot()).isPresent();
        }
    }

    private static final Set<Cause> RECALCULATED = EnumSet.range(Cause.RESTATED_DATA, Cause.CHANGED_ASSUMPTIONS);

    /** A first valuation has nothing before it, so all of it is new. */
    public static Outcome<AnalysisOfChange> ofFirst(End first) {
        boolean unpaid = hasPaid(first.study);
        return figure(first.total, unpaid).map(closing -> allNew(closing, unpaid));
    }

    private static AnalysisOfChange allNew(BigDecimal closing, boolean unpaid) {
        List<Step> steps = RECALCULATED.stream()
                .map(cause -> new Step(cause, cause == Cause.NEW_ORIGIN ? closing : BigDecimal.ZERO))
                .toList();
        return new AnalysisOfChange(
                measure(unpaid), BigDecimal.ZERO, steps, closing, List.of("This is the first valuation."));
    }

    public static Outcome<AnalysisOfChange> of(Study from, Study to, ReservingMethod method) {
        return of(End.of(from, method), End.of(to, method), method);
    }

    /** The earlier run is at the same valuation as the later, or before it. */
    public static Outcome<AnalysisOfChange> of(End from, End to, ReservingMethod method) {
        boolean unpaid = hasPaid(from.study) && hasPaid(to.study);
        return Outcome.all(List.of(from, to), end -> given(end, method, unpaid))
                .map(totals -> walk(from, to, totals.get(0), totals.get(1), method, unpaid));
    }

    private static AnalysisOfChange walk(
            End from, End to, BigDecimal opening, BigDecimal closing, ReservingMethod method, boolean unpaid) {
        List<Step> steps = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        BigDecimal start =
                figure(totalLine(from.study, method), unpaid).optional().orElse(opening);
        BigDecimal reached = start;
        List<Study> studies = Stages.between(from.study, to.study);
        Optional<NewlyEarned> newlyEarned = NewlyEarned.between(studies.get(0), to.study, method);
        Iterator<Study> stages = studies.iterator();
        for (Cause cause : RECALCULATED) {
            BigDecimal heldBack =
                    newlyEarned.map(months -> months.heldBackAfter(cause)).orElse(BigDecimal.ZERO);
            Outcome<BigDecimal> after =
                    figure(totalLine(stages.next(), method), unpaid).map(total -> total.subtract(heldBack));
            if (!after.isMade()) {
                notes.add("The method has no answer after the step for "
                        + cause.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", so the next step includes it.");
            }
            BigDecimal before = reached;
            reached = after.optional().orElse(before);
            steps.add(new Step(cause, reached.subtract(before)));
        }
        // What lies between each stored total and its recalculation is the engine's doing, at either end.
        BigDecimal byEngine = start.subtract(opening).add(closing.subtract(reached));
        boolean enginesDiffer = !from.engine.equals(to.engine);
        if (enginesDiffer || start.compareTo(opening) != 0 || byEngine.signum() != 0) {
            steps.add(new Step(Cause.CHANGED_ENGINE, byEngine));
            notes.add(
                    enginesDiffer
                            ? "Engine " + from.engine + " made the earlier run and engine " + to.engine
                                    + " the later. The last step is the engine's effect, and the others keep the earlier rules."
                            : "This version does not arrive at the totals that engine " + from.engine
                                    + " gave. The last step is the difference.");
        }
        newlyEarned.ifPresent(months ->
                notes.add("The step for new origins includes the months of " + months.origin() + " earned since."));
        coverage(from, to, method).ifPresent(notes::add);
        return new AnalysisOfChange(measure(unpaid), opening, steps, closing, notes);
    }

    /** What the totals hold of an origin that has not ended. */
    private static Optional<String> coverage(End from, End to, ReservingMethod method) {
        if (method instanceof Booked || !(from.isUnderWay() || to.isUnderWay())) {
            return Optional.empty();
        }
        if (from.earned == to.earned) {
            return Optional.of(
                    to.earned
                            ? "An origin that has not ended counts for its earned part."
                            : "An origin that has not ended counts for its whole period.");
        }
        return Optional.of("The " + (to.earned ? "earlier" : "later")
                + " run counts an unfinished origin's whole period, and the other only its earned part."
                + (to.isUnderWay() ? " The last step includes the switch." : ""));
    }

    private static String measure(boolean unpaid) {
        return unpaid ? "unpaid" : "ibnr";
    }

    private static boolean hasPaid(Study study) {
        return Outcome.all(
                        study.snapshot().cohorts(), cohort -> study.snapshot().losses(Basis.PAID, cohort))
                .isMade();
    }

    private static Outcome<BigDecimal> given(End end, ReservingMethod method, boolean unpaid) {
        return figure(end.total, unpaid)
                .because(() -> "At " + end.study.snapshot().valuation() + ", " + method.name() + " has no total.");
    }

    private static Line totalLine(Study study, ReservingMethod method) {
        return Run.of(study, List.of(method)).reserves().get(0).total();
    }

    private static Outcome<BigDecimal> figure(Line total, boolean unpaid) {
        Double figure = unpaid ? total.unpaid() : total.ibnr();
        return figure != null
                ? Outcome.of(BigDecimal.valueOf(figure))
                : Outcome.declined(total.declined() ? total.note() : "Its origins share no basis.");
    }
}
