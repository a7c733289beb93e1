package dev.reservewatch.actuarial.layer;

import java.util.Arrays;

/** Equally likely factors to ultimate for single claims. */
public final class FactorDistribution {
    private final double[] factors;

    private FactorDistribution(double[] sorted) {
        this.factors = sorted;
    }

    /**
     * Pivots observed factors to a mean: those at 1 stay there, and the rest move in proportion to their distance from it.
     * The side that the mean moves towards takes the change. With nothing on that side, all are scaled.
     */
    public static FactorDistribution pivoted(double[] observed, double mean) {
        double[] factors = observed.length == 0
                ? new double[] {1}
                : Arrays.stream(observed).sorted().toArray();
        double rises = Arrays.stream(factors)
                .map(factor -> Math.max(0, factor - 1))
                .average()
                .orElseThrow();
        double falls = Arrays.stream(factors)
                .map(factor -> Math.max(0, 1 - factor))
                .average()
                .orElseThrow();
        double up = (mean - 1 + falls) / rises;
        if (up >= 0 && Double.isFinite(up)) {
            return new FactorDistribution(Arrays.stream(factors)
                    .map(factor -> factor > 1 ? 1 + (factor - 1) * up : factor)
                    .toArray());
        }
        double down = (1 - mean) / falls;
        if (down >= 0 && down * (1 - factors[0]) <= 1) {
            return new FactorDistribution(Arrays.stream(factors)
                    .map(factor -> factor < 1 ? 1 - (1 - factor) * down : 1)
                    .toArray());
        }
        double own = 1 + rises - falls;
        return new FactorDistribution(Arrays.stream(factors)
                .map(factor -> own > 0 ? factor * mean / own : mean)
                .toArray());
    }

    /** Exhibit VI's mix of a uniform draw with the claim's percentile by size. */
    public static double lookUp(double draw, double percentile, double correlation) {
        return draw * (1 - Math.abs(correlation)) + correlation * percentile - Math.min(correlation, 0);
    }

    public double at(double lookUp) {
        return factors[Math.min(factors.length - 1, (int) (lookUp * factors.length))];
    }
}
