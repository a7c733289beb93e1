package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Origin;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Choices for Horowitz's methods.
 *
 * @param oldestOrigin where the recursion starts, or null for the oldest credible origin
 * @param oldestUnpaid that origin's unpaid, or null to take it from the data
 * @param periods how many origins the one-year factor uses, where no years are given
 * @param premiumWeight in methods 3 and 4
 * @param weights of a blend of one's own
 * @param relativities that replace the blend's for single origins
 * @param trend yearly, of severity with open counts and of unpaid losses in the steady state
 * @param years of origins that the one-year factor uses, or null to count periods
 */
public record RelativeUnpaidAssumptions(
        @Nullable Origin oldestOrigin,
        @Nullable Double oldestUnpaid,
        int periods,
        double premiumWeight,
        SortedMap<Relativity, Double> weights,
        SortedMap<Origin, Double> relativities,
        double trend,
        @Nullable Integer years) {
    public static final RelativeUnpaidAssumptions DEFAULT =
            new RelativeUnpaidAssumptions(null, null, 3, 0.25, new TreeMap<>(), new TreeMap<>(), 0, 3);

    /** A measure of one origin's unpaid against that of the origin before it at the same age. */
    public enum Relativity {
        CASE_RESERVES,
        ONE_YEAR_REPORTED,
        PREMIUM,
        EXPOSURE,
        OPEN_COUNTS,
        STEADY_STATE
    }

    public RelativeUnpaidAssumptions {
        Checks.amount("oldestUnpaid", oldestUnpaid);
        if (oldestUnpaid != null && oldestOrigin == null) {
            throw new IllegalArgumentException("oldestUnpaid needs its oldestOrigin");
        }
        Checks.between("periods", periods, 1, 10_000);
        Checks.between("premiumWeight", premiumWeight, 0, 1);
        weights = Checks.sorted(weights);
        if (!weights.isEmpty()) {
            Checks.weights(weights.values());
        }
        relativities = Checks.sorted(relativities);
        relativities.values().forEach(ratio -> Checks.between("a relativity", ratio, 0, 1e6));
        Checks.trend("trend", trend);
        Checks.between("years", years, 1, 100);
    }

    /** The one-year factor uses that many origins, whatever their length. */
    public RelativeUnpaidAssumptions(
            @Nullable Origin oldestOrigin,
            @Nullable Double oldestUnpaid,
            int periods,
            double premiumWeight,
            SortedMap<Relativity, Double> weights,
            SortedMap<Origin, Double> relativities,
            double trend) {
        this(oldestOrigin, oldestUnpaid, periods, premiumWeight, weights, relativities, trend, null);
    }
}
