package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.prior.BackCast;
import dev.reservewatch.actuarial.prior.Comparison;
import dev.reservewatch.actuarial.stochastic.Volatility;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Shapland's rules: what the prior row says of the tail, and of its own case reserves. */
final class PriorRowRules {
    private static final double LEAST_MISS = 0.1;
    private static final double SHORT = 1.25;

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

    /** The back-cast misses the row by a tenth or more, and on one side too steadily for chance. */
    private static Optional<Finding> tailCheck(Study study, Development development, BackCast cast) {
        Comparison comparison = Comparison.of(cast);
        int count = comparison.movements().size();
        double squares = comparison.movements().stream()
                .mapToDouble(movement -> movement.difference() * movement.difference())
                .sum();
        double variance = Math.max(
                1e-12 * squares, (count * squares - comparison.difference() * comparison.difference()) / (count - 1));
        Double miss = comparison.cumulativePercent();
        if (count < 3
                || miss == null
                || Math.abs(miss) < LEAST_MISS
                || new Volatility.Spread(variance, variance * variance / (count - 1)).chance(comparison.difference())
                        > 5 * study.assumptions().alerts().significance()) {
            return Optional.empty();
        }
        double inTail = 1
                - development
                        .pattern()
                        .shareDeveloped(development.selection().tailAge())
                        .optional()
                        .orElse(1.0);
        double ultimates = Numbers.sum(Outcome.answers(
                study.snapshot().origins(), origin -> study.ultimate(new ChainLadder(development.basis()), origin)));
        double resting = Math.abs(
                ultimates * inTail + cast.futureDevelopment().optional().orElse(0.0));
        return Optional.of(new Finding(
                Rule.TAIL_CHECK,
                development.basis().label(),
                Math.max(Math.abs(comparison.difference()), Math.min(1, Math.abs(miss)) * resting),
                "The " + development.basis().label() + " pattern expects the prior row to have moved by "
                        + Finding.money(comparison.estimated()) + ", and it moved by "
                        + Finding.money(comparison.actual()) + ", so the tail looks too "
                        + (miss > 0 ? "long." : "short.")));
    }

    /** The row is small beside the whole reserve, so this is measured against the row's own. */
    static Optional<Finding> caseShortfall(Study study) {
        Snapshot snapshot = study.snapshot();
        Series paid =
                snapshot.prior().flatMap(snapshot.triangle(Basis.PAID)::find).orElse(null);
        Series reported = snapshot.prior()
                .flatMap(snapshot.triangle(Basis.REPORTED)::find)
                .orElse(null);
        if (paid == null || reported == null || paid.latestMonth() != reported.latestMonth()) {
            return Optional.empty();
        }
        Outcome<Ultimate> onPaid = study.development(Basis.PAID).flatMap(Development::priorUltimate);
        if (!(onPaid instanceof Outcome.Made<Ultimate> ultimate)) {
            return Optional.empty();
        }
        double toPay = ultimate.value().amount() - paid.latest();
        double held = reported.latest() - paid.latest();
        boolean isShort = toPay > SHORT * Math.max(0, held + toReport(study, reported))
                && toPay - held >= study.assumptions().alerts().materiality() / 10 * Findings.reserve(study);
        if (!isShort) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                Rule.PRIOR_CASE_SHORT,
                "",
                toPay - held,
                "The prior row holds case reserves of " + Finding.money(held)
                        + ", and the paid pattern expects it to pay " + Finding.money(toPay) + " more."));
    }

    /** What the row is still expected to report, if there is a reported pattern. */
    private static double toReport(Study study, Series reported) {
        if (!study.development(Basis.REPORTED).isMade()) {
            return 0;
        }
        return Math.max(
                0,
                study.priorUltimate()
                        .map(ultimate -> ultimate.amount() - reported.latest())
                        .optional()
                        .orElse(0.0));
    }
}
