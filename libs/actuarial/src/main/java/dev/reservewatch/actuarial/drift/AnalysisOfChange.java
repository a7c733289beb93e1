package dev.reservewatch.actuarial.drift;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.UnfinishedOrigin;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The way from one run's total unpaid to another's. It opens and closes on the totals that the runs gave. Each step is
 * the difference between two recalculations, in decimals, so the steps add up exactly.
 *
 * @param measure {@code unpaid}, or {@code ibnr} for a segment with no paid losses
 */
public record AnalysisOfChange(
        String measure,
        BigDecimal opening,
        List<Step> steps,
        BigDecimal closing,
        List<String> notes,
        ByYear openingUltimate,
        ByYear closingUltimate) {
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

    /** What one cause added to the unpaid, and to the ultimates. */
    public record Step(Cause name, BigDecimal amount, ByYear ultimate) {}

    /** A point on the way. */
    private record Reached(BigDecimal amount, ByYear ultimate) {
        Reached plus(Reached other) {
            return new Reached(amount.add(other.amount), ultimate.plus(other.ultimate));
        }

        Reached minus(Reached other) {
            return new Reached(amount.subtract(other.amount), ultimate.minus(other.ultimate));
        }

        Step by(Cause cause) {
            return new Step(cause, amount, ultimate);
        }
    }

    /**
     * One end of the way.
     *
     * @param study its data and assumptions, over the defaults of the earlier run's engine
     * @param engine that made it
     * @param given what it gave as its reserve
     * @param earned whether that is by the rule that leaves out unearned months
     */
    public record End(Study study, String engine, Indication given, boolean earned) {
        /** A run that is made now. */
        public static End of(Study study, ReservingMethod method) {
            return new End(
                    study,
                    Run.ENGINE_VERSION,
                    reserve(study, method),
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
        Snapshot snapshot = first.study.snapshot();
        return reached(first.study, first.given, YearSplit.between(snapshot, snapshot, Basis.PAID), unpaid)
                .map(closing -> allNew(closing, unpaid));
    }

    private static AnalysisOfChange allNew(Reached closing, boolean unpaid) {
        List<Step> steps = RECALCULATED.stream()
                .map(cause ->
                        cause == Cause.NEW_ORIGIN ? closing.by(cause) : new Step(cause, BigDecimal.ZERO, ByYear.ZERO))
                .toList();
        return new AnalysisOfChange(
                measure(unpaid),
                BigDecimal.ZERO,
                steps,
                closing.amount,
                List.of("This is the first valuation."),
                ByYear.ZERO,
                closing.ultimate);
    }

    public static Outcome<AnalysisOfChange> of(Study from, Study to, ReservingMethod method) {
        return of(End.of(from, method), End.of(to, method), method);
    }

    /** The earlier run is at the same valuation as the later, or before it. */
    public static Outcome<AnalysisOfChange> of(End from, End to, ReservingMethod method) {
        boolean unpaid = hasPaid(from.study) && hasPaid(to.study);
        YearSplit years =
                YearSplit.between(from.study.snapshot(), to.study.snapshot(), unpaid ? Basis.PAID : Basis.REPORTED);
        return Outcome.all(
                        List.of(from, to),
                        end -> reached(end.study, end.given, years, unpaid)
                                .because(() -> "At " + end.study.snapshot().valuation() + ", " + method.name()
                                        + " has no total."))
                .map(ends -> walk(from, to, ends.get(0), ends.get(1), method, years, unpaid));
    }

    private static AnalysisOfChange walk(
            End from,
            End to,
            Reached opening,
            Reached closing,
            ReservingMethod method,
            YearSplit years,
            boolean unpaid) {
        Function<Study, Outcome<Reached>> recalculated = study -> reached(study, reserve(study, method), years, unpaid);
        List<Step> steps = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Reached start = recalculated.apply(from.study).optional().orElse(opening);
        Reached reached = start;
        List<ReservingMethod> further = furtherMethods(from.study, method);
        List<Study> studies = Stages.between(from.study, to.study, further);
        Optional<NewlyEarned> newlyEarned = NewlyEarned.between(studies.get(0), to.study, method);
        Iterator<Study> stages = studies.iterator();
        for (Cause cause : RECALCULATED) {
            Reached heldBack = newlyEarned
                    .map(months -> new Reached(
                            months.heldBackAfter(cause), years.of(months.origin(), months.heldBackAfter(cause))))
                    .orElse(new Reached(BigDecimal.ZERO, ByYear.ZERO));
            Outcome<Reached> after = recalculated.apply(stages.next()).map(total -> total.minus(heldBack));
            if (!after.isMade()) {
                notes.add("The method has no answer after the step for "
                        + cause.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", so the next step includes it.");
            }
            Reached before = reached;
            reached = after.optional().orElse(before);
            steps.add(reached.minus(before).by(cause));
        }
        // What lies between each stored total and its recalculation is the engine's doing, at either end.
        Reached byEngine = start.minus(opening).plus(closing.minus(reached));
        boolean enginesDiffer = !from.engine.equals(to.engine);
        if (enginesDiffer || start.amount.compareTo(opening.amount) != 0 || byEngine.amount.signum() != 0) {
            steps.add(byEngine.by(Cause.CHANGED_ENGINE));
            notes.add(
                    enginesDiffer
                            ? "Engine " + from.engine + " made the earlier run and engine " + to.engine
                                    + " the later. The last step is the engine's effect, and the others keep the earlier rules."
                            : "This version does not arrive at the totals that engine " + from.engine
                                    + " gave. The last step is the difference.");
        }
        newlyEarned.ifPresent(months ->
                notes.add("The step for new origins includes the months of " + months.origin() + " earned since."));
        refitting(from, to, further).ifPresent(notes::add);
        coverage(from, to, method).ifPresent(notes::add);
        years.note().ifPresent(notes::add);
        return new AnalysisOfChange(
                measure(unpaid), opening.amount, steps, closing.amount, notes, opening.ultimate, closing.ultimate);
    }

    /** The method itself if it is a further one, or those that a selection gives weight. */
    private static List<ReservingMethod> furtherMethods(Study study, ReservingMethod method) {
        List<ReservingMethod> parts = method instanceof Selected
                ? Methods.all().stream()
                        .filter(part -> study.assumptions().selected().weighs(part.name()))
                        .toList()
                : List.of(method);
        return parts.stream().filter(FurtherMethod.class::isInstance).toList();
    }

    private static Optional<String> refitting(End from, End to, List<ReservingMethod> further) {
        return further.isEmpty()
                        || from.study.snapshot().month() == to.study.snapshot().month()
                ? Optional.empty()
                : Optional.of("The expected run-off is the chain ladder's payments. Each later step fits "
                        + further.stream().map(ReservingMethod::name).collect(joining(" and "))
                        + " afresh, so the effect of refitting lies in the steps that bring in data.");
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

    private static Indication reserve(Study study, ReservingMethod method) {
        return Run.of(study, List.of(method)).reserves().get(0);
    }

    private static Outcome<Reached> reached(Study study, Indication reserve, YearSplit years, boolean unpaid) {
        Line total = reserve.total();
        Double figure = unpaid ? total.unpaid() : total.ibnr();
        return figure != null
                ? Outcome.of(new Reached(BigDecimal.valueOf(figure), years.of(study.snapshot(), reserve)))
                : Outcome.declined(total.declined() ? total.note() : "Its origins share no basis.");
    }
}
