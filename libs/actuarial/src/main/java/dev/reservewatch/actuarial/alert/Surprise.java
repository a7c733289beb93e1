package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.drift.ActualVersusExpected;
import dev.reservewatch.actuarial.drift.ActualVersusExpected.Row;
import dev.reservewatch.actuarial.stochastic.Volatility;
import dev.reservewatch.actuarial.stochastic.Volatility.Spread;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One valuation's movements on one basis, against the pattern of the valuation before.
 *
 * @param measured the origins whose ages have link ratios to measure them by; every total is over these
 * @param unmeasured the other cohorts, each of which is tested only on its own
 */
public record Surprise(
        Basis basis, LocalDate valuation, List<Move> measured, List<Move> unmeasured, double significance) {
    /** How many valuations make a trend. */
    static final int RECENT = 3;

    /**
     * One cohort's movement.
     *
     * @param spread by Mack's variances, or none if they do not measure it
     * @param leeway by what it has still to develop
     * @param significance this cohort's share of it
     * @param effect the difference, carried to ultimate on the earlier pattern, for the earned part
     */
    public record Move(Row row, Spread spread, Spread leeway, double significance, double effect) {
        /** How far from expected it may be without an alert; infinite if nothing shows that. */
        public double range() {
            return Math.min(spread.range(significance), leeway.range(significance));
        }

        boolean isOutOfRange() {
            // A chance costs a tenth of what a range does, and most moves are far inside theirs.
            return Math.min(spread.chance(row.difference()), leeway.chance(row.difference())) < significance
                    && Math.abs(row.difference()) > range();
        }

        double leverage() {
            return row.difference() == 0 ? 1 : effect / row.difference();
        }
    }

    public static Optional<Surprise> of(Study study, Basis basis) {
        return study.previous()
                .flatMap(before -> ActualVersusExpected.of(before, study.snapshot(), basis)
                        .map(movements -> of(study, before, movements)))
                .optional();
    }

    /** Those of the last three valuations, as far back as they run unbroken, the latest first. */
    public static List<Surprise> recent(Study study, Basis basis) {
        return recent(study, basis, any -> true);
    }

    /** Only for as long as they pass a test, since each one further back costs a fit. */
    static List<Surprise> recent(Study study, Basis basis, Predicate<Surprise> test) {
        List<Surprise> recent = new ArrayList<>();
        for (Study at = study; recent.size() < RECENT; at = at.previous().orThrow()) {
            Optional<Surprise> surprise =
                    of(at, basis).filter(Surprise::hasTotal).filter(test);
            if (surprise.isEmpty()) {
                break;
            }
            recent.add(surprise.get());
        }
        return recent;
    }

    private static Surprise of(Study study, Study before, ActualVersusExpected movements) {
        Basis basis = movements.basis();
        Optional<Volatility> volatility = Volatility.of(before, basis).optional();
        Leeway leeway = new Leeway(before.development(basis).orThrow());
        double significance = study.assumptions().alerts().significance();
        // Each cohort is a further chance of a false alarm, so they share half of the significance between them.
        double each = significance / 2 / movements.origins().size();
        List<Move> measured = new ArrayList<>();
        List<Move> unmeasured = new ArrayList<>();
        for (Row row : movements.origins()) {
            Optional<Spread> own = volatility.flatMap(known -> spread(known, row));
            Spread spread = own.orElse(Spread.NONE);

            Move move =
                    new Move(row, spread, leeway.of(row), each, row.impact() * Stakes.earnedShare(study, row.origin()));
            (own.isPresent() ? measured : unmeasured).add(move);
        }
        return new Surprise(basis, movements.to(), measured, unmeasured, significance);
    }

    private static Optional<Spread> spread(Volatility volatility, Row row) {
        return row.origin() instanceof Origin origin
                ? volatility.of(
                        row.opening(), origin.ageAt(row.fromMonth()), origin.ageAt(row.toMonth()), row.expected())
                : Optional.empty();
    }

    public boolean hasTotal() {
        return !measured.isEmpty();
    }

    public double expected() {
        return total(move -> move.row.expected());
    }

    public double actual() {
        return total(move -> move.row.actual());
    }

    public double difference() {
        return total(move -> move.row.difference());
    }

    public double effect() {
        return total(Move::effect);
    }

    /** How far from expected the total may be without an alert. */
    public double range() {
        return spread().range(significance);
    }

    private double total(ToDoubleFunction<Move> amount) {
        return measured.stream().mapToDouble(amount).sum();
    }

    private Spread spread() {
        return measured.stream().map(Move::spread).reduce(Spread.NONE, Spread::plus);
    }

    Spread effectSpread() {
        return measured.stream().map(move -> move.spread.times(move.leverage())).reduce(Spread.NONE, Spread::plus);
    }

    /** Of a total this far out in its own direction. */
    double chance() {
        return spread().chance(difference());
    }

    /** How many origins went the way of the total. */
    long alike() {
        double total = difference();
        return measured.stream()
                .filter(move -> move.row.difference() * total > 0)
                .count();
    }

    Surprise withoutLargest() {
        List<Move> others = measured.stream()
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.row.difference())))
                .skip(1)
                .toList();
        return new Surprise(basis, valuation, others, unmeasured, significance);
    }
}
