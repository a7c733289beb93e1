package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Sizes a tail to the prior row. The row shows how much development is left but not its shape, so that stays fixed. */
public final class LevelFit {
    // Bounds on the tail's first factor, less 1. Reported losses may fall, so the lower one is negative.
    private static final double LEAST = -0.5;
    private static final double MOST = 2;

    /** Keeps a vanishing estimate from outweighing the rest. It is a share of an ultimate, so units do not matter. */
    private static final double FLOOR = 3e-6;

    private static final double NUDGE = 1e-5;
    private static final double SETTLED = 1e-10;
    private static final int MOST_STEPS = 100;

    private LevelFit() {}

    /**
     * Finds the development in the tail's first period that minimises the weighted, scaled squared differences.
     *
     * @param patternAt the whole pattern, given that first period's development
     * @param start the triangle's own value for it, whose estimates scale the differences
     */
    public static Outcome<Double> fit(PriorRow row, DoubleFunction<DevelopmentPattern> patternAt, double start) {
        return row.backCast(patternAt.apply(start)).flatMap(starting -> {
            double largest = starting.origins().stream()
                    .mapToDouble(earlier -> Math.abs(earlier.ultimate()))
                    .max()
                    .orElse(0);
            double[] weights = Comparison.of(starting).movements().stream()
                    .mapToDouble(movement -> movement.weight() / (Math.abs(movement.estimated()) + FLOOR * largest))
                    .toArray();
            if (weights.length == 0 || largest == 0) {
                return Outcome.declined("The prior row has no movement yet that a back-cast can be compared with.");
            }
            return descend(first -> differences(row, patternAt.apply(first), weights.length), weights, start);
        });
    }

    /** Gauss-Newton. Movements are close to linear in the level, so it settles in a few steps. */
    private static Outcome<Double> descend(DoubleFunction<double[]> differencesAt, double[] weights, double start) {
        double first = Math.min(start, MOST);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] below = differencesAt.apply(first - NUDGE);
            double[] at = differencesAt.apply(first);
            double[] above = differencesAt.apply(first + NUDGE);
            double gradient = 0;
            double curvature = 0;
            for (int i = 0; i < weights.length; i++) {
                double slope = (above[i] - below[i]) / (2 * NUDGE);
                gradient += weights[i] * slope * at[i];
                curvature += weights[i] * slope * slope;
            }
            double move = -gradient / curvature;
            if (!Double.isFinite(move)) {
                return Outcome.declined("The prior row's movements do not reach the tail.");
            }
            if (Math.abs(move) < SETTLED) {
                return Outcome.of(first + move);
            }
            first = Math.max(LEAST, Math.min(MOST, first + move));
        }
        return Outcome.declined("No level of the tail explains the prior row's movements.");
    }

    private static double[] differences(PriorRow row, DevelopmentPattern pattern, int count) {
        List<Comparison.Movement> movements = row.backCast(pattern)
                .map(cast -> Comparison.of(cast).movements())
                .optional()
                .orElse(List.of());
        double[] differences = new double[count];
        Arrays.setAll(
                differences, i -> movements.size() == count ? movements.get(i).difference() : Double.NaN);
        return differences;
    }
}
