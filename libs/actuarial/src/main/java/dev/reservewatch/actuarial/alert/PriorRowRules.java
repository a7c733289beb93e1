package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.prior.Comparison;
import dev.reservewatch.actuarial.stochastic.Volatility;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shapland's rules: what the prior row says of the tail, and of its own case reserves. */
final class PriorRowRules {
    private static final double LEAST_MISS = 0.1;
    private static final double SHORT = 1.25;

    /** A weighed tail is a compromise with the triangle, so it misses a row whose origins' sizes are a little off. */
    private static final double LEAST_MISS_IF_WEIGHED = 0.25;

    private PriorRowRules() {}

    static List<Finding> tailChecks(Study study) {
        List<Finding> findings = new ArrayList<>();
        for (Development development : Outcome.answers(List.of(Basis.values()), study::development)) {
            development
                    .backCast()
                    .optional()
                    .flatMap(cast -> tailCheck(study, development, cast))
                    .ifPresent(findings::add);
        }
        return findings;
    }

    /** The back-cast misses the row by much, and on one side too steadily for chance. */
    private static Optional<Finding> tailCheck(Study study, Development development, BackCast cast) {
        Comparison comparison = Comparison.of(cast);
        int count = comparison.movements().size();
        double squares = comparison.movements().stream()
                .mapToDouble(movement -> movement.difference() * movement.difference())
                .sum();
        double variance = Math.max(
                1e-12 * squares, (count * squares - comparison.difference() * comparison.difference()) / (count - 1));
        Double miss = comparison.cumulativePercent();
        boolean fittedToRow = development.tail().weighing() != null;
        if (count < 3
                || miss == null
                || Math.abs(miss) < (fittedToRow ? LEAST_MISS_IF_WEIGHED : LEAST_MISS)
                || Volatility.Spread.of(variance, count - 1).chance(comparison.difference())
                        > 5 * study.assumptions().alerts().significance()) {
            return Optional.empty();
        }
        double inReserve = Math.min(1, Math.abs(miss)) * restingOnTail(study, development, cast);
        // A tail that was not fitted to the row may hold nothing at all, and then only its past misses show the stake.
        return Optional.of(new Finding(
                Rule.TAIL_CHECK,
                development.basis().label(),
                fittedToRow ? inReserve : Math.max(Math.abs(comparison.difference()), inReserve),
                "The " + development.basis().label() + " pattern expects the prior row to have moved by "
                        + Finding.money(comparison.estimated()) + ", and it moved by "
                        + Finding.money(comparison.actual()) + ", so the tail looks too "
                        + (miss > 0 ? "long." : "short.")));
    }

    /** The origins' development in the tail, and all of the row's. */
    private static double restingOnTail(Study study, Development development, BackCast cast) {
        double inTail = 1
                - development
                        .pattern()
                        .shareDeveloped(development.selection().tailAge())
                        .optional()
                        .orElse(1.0);
        double ultimates = Numbers.sum(Outcome.answers(
                study.snapshot().origins(), origin -> Stakes.chainLadder(study, development.basis(), origin)));
        return Math.abs(ultimates * inTail + cast.futureDevelopment().optional().orElse(0.0));
    }

    /** The row is small beside the whole reserve, so this is measured against the row's own. */
    static Optional<Finding> caseShortfall(Study study) {
        double least = study.assumptions().alerts().materiality() / 10 * Stakes.reserve(study);
        return PriorRowCover.of(study)
                .filter(row -> row.toPay() > SHORT * Math.max(0, row.caseReserves() + row.ibnr()))
                .filter(row -> row.shortfall() >= least)
                .map(row -> new Finding(
                        Rule.PRIOR_CASE_SHORT,
                        "",
                        row.shortfall(),
                        "The prior row holds case reserves of " + Finding.money(row.caseReserves()) + " and IBNR of "
                                + Finding.money(row.ibnr()) + ", and on the paid basis it has "
                                + Finding.money(row.toPay()) + " still to pay."));
    }
}
