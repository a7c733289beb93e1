package dev.reservewatch.actuarial.drift;


import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The way from one run's total unpaid to another's. Each step is the difference between two recalculations, in
 * decimals, so the steps add up exactly.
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
        NEW_ORIGIN,
        REFITTED_FACTORS,
        RECALIBRATED_TAIL,
        CHANGED_ASSUMPTIONS
    }

    /** What one cause added. */
    public record Step(Cause name, BigDecimal amount) {}

    public AnalysisOfChange withNote(String note) {
        return new AnalysisOfChange(
                measure,
                opening,
                steps,
                closing,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** A first valuation has nothing before it, so all of it is new. */
    public static Outcome<AnalysisOfChange> ofFirst(Study first, ReservingMethod method) {
        boolean unpaid = hasPaid(first);
        return total(first, method, unpaid)
                .map(closing -> new AnalysisOfChange(
                        unpaid ? "unpaid" : "ibnr",
                        BigDecimal.ZERO,
                        Stream.of(Cause.values())
                                .map(cause -> new Step(cause, cause == Cause.NEW_ORIGIN ? closing : BigDecimal.ZERO))
                                .toList(),
                        closing,
                        List.of("This is the first valuation.")));
    }

    /** The earlier run is at the same valuation as the later, or before it. */
    public static Outcome<AnalysisOfChange> of(Study from, Study to, ReservingMethod method) {
        boolean unpaid = hasPaid(from) && hasPaid(to);
        return total(from, method, unpaid)
                .because(() -> "At " + from.snapshot().valuation() + ", " + method.name() + " has no total.")
                .flatMap(opening -> total(to, method, unpaid)
                        .because(() -> "At " + to.snapshot().valuation() + ", " + method.name() + " has no total.")
                        .map(closing -> {
                            Iterator<Study> stages = Stages.between(from, to).iterator();
                            List<Step> steps = new ArrayList<>();
                            List<String> notes = new ArrayList<>();
                            BigDecimal before = opening;
                            for (Cause cause : Cause.values()) {
                                Outcome<BigDecimal> after = total(stages.next(), method, unpaid);
                                if (!after.isMade()) {
                                    notes.add("The method has no answer after the step for "
                                            + cause.name()
                                                    .toLowerCase(Locale.ROOT)
                                                    .replace('_', ' ') + ", so the next step includes it.");
                                }
                                BigDecimal reached = after.optional().orElse(before);
                                steps.add(new Step(cause, reached.subtract(before)));
                                before = reached;
                            }
                            return new AnalysisOfChange(unpaid ? "unpaid" : "ibnr", opening, steps, closing, notes);
                        }));
    }

    private static boolean hasPaid(Study study) {
        return Outcome.all(
                        study.snapshot().cohorts(), cohort -> study.snapshot().losses(Basis.PAID, cohort))
                .isMade();
    }

    private static Outcome<BigDecimal> total(Study study, ReservingMethod method, boolean unpaid) {
        Line total = Run.of(study, List.of(method)).indications().get(0).total();
        Double figure = unpaid ? total.unpaid() : total.ibnr();
        return figure != null
                ? Outcome.of(BigDecimal.valueOf(figure))
                : Outcome.declined(total.declined() ? total.note() : "Its origins share no basis.");
    }
}
