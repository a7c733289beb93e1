package dev.reservewatch.actuarial.alert;

import static dev.reservewatch.actuarial.alert.Finding.money;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.drift.ActualVersusExpected.Row;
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
    /** A difference that is likelier than this is no sign of a trend. */
    private static final double TRIVIAL = 0.25;

    private static final NormalDistribution NORMAL = new NormalDistribution();
    private static final Comparator<Finding> BY_STAKE = Comparator.comparingDouble(Finding::atStake);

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
            findings.addAll(outOfRange(surprise));
            creep(surprise).ifPresent(findings::add);
        }
        if (latest.size() == 2) {
            Divergence.of(study, latest.get(0), latest.get(1))
                    .flatMap(this::divergence)
                    .ifPresent(findings::add);
        }
        return findings;
    }

    /** A basis has one finding of each rule. A shock to the period does not speak for a cohort outside its total. */
    private List<Finding> outOfRange(Surprise surprise) {
        Optional<Finding> outside = worst(surprise.basis(), surprise.unmeasured());
        if (isOutOfRange(surprise) && isBroad(surprise)) {
            Finding shock =
                    total(Rule.CALENDAR_SHOCK, surprise, ", and " + surprise.alike() + " of them moved the same way.");
            return Stream.concat(Stream.of(shock), outside.stream()).toList();
        }
        Optional<Finding> inside = worst(surprise.basis(), surprise.measured())
                .or(() -> Optional.of(surprise).filter(this::isOutOfRange).map(all -> total(Rule.EMERGENCE, all, ".")));
        return Stream.concat(inside.stream(), outside.stream()).max(BY_STAKE).stream()
                .toList();
    }

    private boolean isOutOfRange(Surprise surprise) {
        return 2 * surprise.chance() < significance;
    }

    /** Two thirds of the origins share in it, and it does not rest on one of them. */
    private boolean isBroad(Surprise surprise) {
        int origins = surprise.measured().size();
        return origins >= 3
                && 3 * surprise.alike() >= 2L * origins
                && 2 * surprise.withoutLargest().chance() < 10 * significance;
    }

    private static Finding total(Rule rule, Surprise surprise, String ending) {
        int origins = surprise.measured().size();
        return new Finding(
                rule,
                surprise.basis().label(),
                Math.abs(surprise.effect()),
                losses(surprise.basis()) + " of " + origins + (origins == 1 ? " origin" : " origins")
                        + moved(surprise.actual(), surprise.expected(), surprise.range()) + ending);
    }

    private static Optional<Finding> worst(Basis basis, List<Surprise.Move> moves) {
        return moves.stream()
                .filter(Surprise.Move::isOutOfRange)
                .map(move -> single(basis, move))
                .max(BY_STAKE);
    }

    private static Finding single(Basis basis, Surprise.Move move) {
        Row row = move.row();
        return new Finding(
                Rule.EMERGENCE,
                basis.label(),
                Math.abs(move.effect()),
                losses(basis) + " for " + (row.origin() instanceof Origin origin ? origin : "the prior row")
                        + moved(row.actual(), row.expected(), move.range()) + ".");
    }

    private static String losses(Basis basis) {
        return basis == Basis.PAID ? "Paid losses" : "Reported losses";
    }

    private static String moved(double actual, double expected, double range) {
        return " moved by " + money(actual) + ", which is " + money(Math.abs(actual - expected))
                + (actual > expected ? " more" : " less") + " than the " + money(expected)
                + " expected, where the usual range is ±" + money(range);
    }

    /** Successive surprises of one sign, none trivial, that are improbable together by Stouffer's sum. */
    private Optional<Finding> creep(Surprise latest) {
        if (latest.chance() > TRIVIAL) {
            return Optional.empty();
        }
        List<Surprise> recent = Surprise.recent(
                study, latest.basis(), one -> one.difference() * latest.difference() > 0 && one.chance() <= TRIVIAL);
        if (recent.size() < Surprise.RECENT) {
            return Optional.empty();
        }
        // No one valuation may carry the sum: that would be a shock.
        double scores = recent.stream()
                .mapToDouble(one -> NORMAL.inverseCumulativeProbability(Math.max(one.chance(), significance / 2)))
                .sum();
        if (2 * NORMAL.cumulativeProbability(scores / Math.sqrt(Surprise.RECENT)) >= significance / 2) {
            return Optional.empty();
        }
        double difference = recent.stream().mapToDouble(Surprise::difference).sum();
        double effect = recent.stream().mapToDouble(Surprise::effect).sum();
        return Optional.of(new Finding(
                Rule.CREEP,
                latest.basis().label(),
                Math.abs(effect),
                losses(latest.basis()) + " of the measured origins moved by " + (difference > 0 ? "more" : "less")
                        + " than expected at each of the last " + Surprise.RECENT + " valuations, by "
                        + money(Math.abs(difference)) + " in all. Carried to ultimate, those differences come to "
                        + money(Math.abs(effect)) + (effect * difference < 0 ? " the other way." : ".")));
    }

    private Optional<Finding> divergence(Divergence apart) {
        double gap = apart.gap();
        if (2 * apart.chance() >= significance / 2 || gap * apart.widening() <= 0) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                Rule.DIVERGENCE,
                "",
                Math.abs(gap),
                "Paid chain ladder now stands " + money(Math.abs(gap)) + (gap > 0 ? " above" : " below") + " reported"
                        + scope()
                        + ". Carried to ultimate, this diagonal's differences from expected drove them apart by "
                        + money(Math.abs(apart.widening())) + "."));
    }

    /** How the gap differs from that between the two methods' totals. */
    private String scope() {
        boolean unfinished =
                study.snapshot().origins().stream().anyMatch(origin -> Stakes.earnedShare(study, origin) < 1);
        return (unfinished ? " on the earned part" : "")
                + (study.snapshot().prior().isPresent() ? ", without the prior row" : "");
    }
}
