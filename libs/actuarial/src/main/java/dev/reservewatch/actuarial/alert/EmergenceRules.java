package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.stochastic.Volatility;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The rules on how losses have moved against the pattern of the valuation before. */
final class EmergenceRules {
    private static final int CREEP_VALUATIONS = 3;
    private static final NormalDistribution NORMAL = new NormalDistribution();

    private final Study study;
    private final double significance;

    EmergenceRules(Study study) {
        this.study = study;
        this.significance = study.assumptions().alerts().significance();
    }

    List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        List<Surprise> latest = Stream.of(Basis.values())
                .flatMap(basis -> Surprise.of(study, basis).stream())
                .toList();
        for (Surprise surprise : latest) {
            total(surprise).or(() -> worstOrigin(surprise)).ifPresent(findings::add);
            creep(surprise).ifPresent(findings::add);
        }
        if (latest.size() == 2) {
            divergence(latest.get(0), latest.get(1)).ifPresent(findings::add);
        }
        return findings;
    }

    /** A total that is out of range is a shock to the period if two thirds of the origins share in it. */
    private Optional<Finding> total(Surprise surprise) {
        if (2 * surprise.chance() >= significance) {
            return Optional.empty();
        }
        int origins = surprise.moves().size();
        boolean broad = origins >= 3
                && 3 * surprise.alike() >= 2L * origins
                && 2 * withoutLargest(surprise).chance() < 10 * significance;
        return broad
                ? Optional.of(new Finding(
                        Rule.CALENDAR_SHOCK,
                        surprise.basis().label(),
                        Math.abs(surprise.impact()),
                        describe(
                                        surprise.basis(),
                                        "of " + origins + " origins",
                                        surprise.expected(),
                                        surprise.difference(),
                                        surprise.spread())
                                + ", and " + surprise.alike() + " of them moved the same way."))
                : worstOrigin(surprise)
                        .or(() -> Optional.of(new Finding(
                                Rule.EMERGENCE,
                                surprise.basis().label(),
                                Math.abs(surprise.impact()),
                                describe(
                                                surprise.basis(),
                                                "of " + origins + (origins == 1 ? " origin" : " origins"),
                                                surprise.expected(),
                                                surprise.difference(),
                                                surprise.spread())
                                        + ".")));
    }

    private static Surprise withoutLargest(Surprise surprise) {
        return new Surprise(
                surprise.basis(),
                surprise.moves().stream()
                        .sorted(Comparator.comparingDouble(
                                move -> -Math.abs(move.row().difference())))
                        .skip(1)
                        .toList());
    }

    /** Each origin is a further chance of a false alarm, so they share half of the significance between them. */
    private Optional<Finding> worstOrigin(Surprise surprise) {
        return surprise.moves().stream()
                .filter(move -> 4
                                * move.spread().chance(move.row().difference())
                                * surprise.moves().size()
                        < significance)
                .max(Comparator.comparingDouble(move -> Math.abs(move.row().impact())))
                .map(move -> new Finding(
                        Rule.EMERGENCE,
                        surprise.basis().label(),
                        Math.abs(move.row().impact()),
                        describe(
                                        surprise.basis(),
                                        "for " + move.row().origin(),
                                        move.row().expected(),
                                        move.row().difference(),
                                        move.spread())
                                + "."));
    }

    private String describe(Basis basis, String where, double expected, double difference, Volatility.Spread spread) {
        return (basis == Basis.PAID ? "Paid" : "Reported") + " losses " + where + " moved by "
                + Finding.money(expected + difference) + ", which is " + Finding.money(Math.abs(difference))
                + (difference > 0 ? " more" : " less") + " than the " + Finding.money(expected)
                + " expected, where the usual range is ±" + Finding.money(spread.range(significance));
    }

    /** Successive surprises of one sign, none trivial, that are improbable together by Stouffer's sum. */
    private Optional<Finding> creep(Surprise latest) {
        double scores = 0;
        double impact = 0;
        Study at = study;
        for (int back = 0; back < CREEP_VALUATIONS; back++) {
            Surprise surprise =
                    back == 0 ? latest : Surprise.of(at, latest.basis()).orElse(null);
            if (surprise == null || surprise.difference() * latest.difference() <= 0 || surprise.chance() > 0.25) {
                return Optional.empty();
            }
            // No one valuation may carry the sum: that would be a shock.
            scores -= NORMAL.inverseCumulativeProbability(Math.max(surprise.chance(), significance / 2));
            impact += surprise.impact();
            at = at.previous().orThrow();
        }
        return 2 * NORMAL.cumulativeProbability(-scores / Math.sqrt(CREEP_VALUATIONS)) >= significance / 2
                ? Optional.empty()
                : Optional.of(new Finding(
                        Rule.CREEP,
                        latest.basis().label(),
                        Math.abs(impact),
                        "Ultimates on " + latest.basis().label() + " losses have "
                                + (latest.difference() > 0 ? "risen" : "fallen") + " at each of the last "
                                + CREEP_VALUATIONS + " valuations, by " + Finding.money(Math.abs(impact))
                                + " in all."));
    }

    private Optional<Finding> divergence(Surprise paid, Surprise reported) {
        double widening = paid.impact() - reported.impact();
        if (2 * paid.impactSpread().plus(reported.impactSpread()).chance(widening) >= significance / 2) {
            return Optional.empty();
        }
        return Outcome.all(study.snapshot().origins(), this::paidOverReported)
                .map(Numbers::sum)
                .optional()
                .filter(gap -> gap * widening > 0)
                .map(gap -> new Finding(
                        Rule.DIVERGENCE,
                        "",
                        Math.abs(gap),
                        "Paid chain ladder now stands " + Finding.money(Math.abs(gap)) + (gap > 0 ? " above" : " below")
                                + " reported, and this diagonal drove them apart by "
                                + Finding.money(Math.abs(widening)) + "."));
    }

    private Outcome<Double> paidOverReported(Origin origin) {
        return study.ultimate(new ChainLadder(Basis.PAID), origin)
                .flatMap(onPaid ->
                        study.ultimate(new ChainLadder(Basis.REPORTED), origin).map(onReported -> onPaid - onReported));
    }
}
