package dev.reservewatch.actuarial.drift;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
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
                            Iterator<Study> stages = stages(from, to).iterator();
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

    private static List<Study> stages(Study from, Study to) {
        Snapshot now = to.snapshot();
        Assumptions old = from.assumptions();
        Study restated = new Study(
                Snapshot.of(restated(from.snapshot(), now), from.snapshot().valuation()), old);
        if (now.valuation().equals(from.snapshot().valuation())) {
            return List.of(restated, restated, restated, restated, restated, restated, to);
        }
        HeldPatterns held = new HeldPatterns(restated);
        Set<Cohort> known = restated.snapshot().known().cells().stream()
                .filter(Cell::hasLosses)
                .map(Cell::origin)
                .collect(toSet());
        Experience existing = Experience.of(now.known().cells().stream()
                        .filter(cell ->
                                known.contains(cell.origin()) || !now.origins().contains(cell.origin()))
                        .toList())
                .withClaims(now.known().claims());
        return List.of(
                restated,
                new Study(Snapshot.of(asExpected(restated, now), now.valuation()), old, held.whole()),
                new Study(Snapshot.of(existing, now.valuation()), old, held.whole()),
                new Study(now, old, held.whole()),
                new Study(now, old, held.tail()),
                new Study(now, old),
                to);
    }

    /** Today's cells, with the earlier prior row if that has since been rolled forward. */
    private static Experience restated(Snapshot then, Snapshot now) {
        // A layer's detrended amounts move whenever a newer origin becomes their anchor, which restates nothing.
        if (!now.known().claims().isEmpty()
                && then.valuation().isBefore(now.valuation())
                && now.known().asOf(then.valuation()).cells().stream()
                        .filter(Cell::hasLosses)
                        .map(AnalysisOfChange::groundUp)
                        .toList()
                        .equals(then.known().cells().stream()
                                .filter(Cell::hasLosses)
                                .map(AnalysisOfChange::groundUp)
                                .toList())) {
            return then.known();
        }
        boolean rolled = !then.prior().equals(now.prior()) && then.valuation().isBefore(now.valuation());
        return Experience.of(Stream.concat(
                                now.known().cells().stream(),
                                then.known().cells().stream()
                                        .filter(cell -> rolled && cell.origin() instanceof AllPrior))
                        .toList())
                .withClaims(now.known().claims());
    }

    private static Optional<BigDecimal> groundUp(Cell cell) {
        return cell.amount(Measure.GROUND_UP);
    }

    /** The earlier cells, and at each later valuation the losses that their pattern expected. Booked ultimates and counts stand still. */
    private static Experience asExpected(Study earlier, Snapshot now) {
        Snapshot then = earlier.snapshot();
        List<Cell> cells = new ArrayList<>(then.known().cells());
        for (LocalDate date : now.valuations().tailSet(then.valuation(), false)) {
            for (Cohort cohort : then.cohorts()) {
                for (Basis basis : Basis.values()) {
                    then.triangle(basis).find(cohort).ifPresent(losses -> {
                        double movement = earlier.development(basis)
                                .map(development -> ActualVersusExpected.expected(
                                                development,
                                                cohort,
                                                losses.latest(),
                                                losses.latestMonth(),
                                                Months.of(date))
                                        .orElse(0))
                                .optional()
                                .orElse(0.0);
                        cells.add(
                                Cell.of(cohort, date, basis.measure(), BigDecimal.valueOf(losses.latest() + movement)));
                    });
                }
                for (Measure measure : List.of(Measure.BOOKED, Measure.REPORTED_COUNT, Measure.CLOSED_COUNT)) {
                    then.triangle(measure)
                            .find(cohort)
                            .filter(row -> row.latestMonth() == then.month())
                            .ifPresent(
                                    row -> cells.add(Cell.of(cohort, date, measure, BigDecimal.valueOf(row.latest()))));
                }
            }
        }
        return Experience.of(cells).withClaims(then.known().claims());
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
