package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.triangle.AgeGrid;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The spans of development to which a curve is fitted. They are years, so that the curve does not depend on how often
 * the book is valued.
 *
 * @param first the grid's period at which the first span starts
 * @param steps the factors in one span
 */
public record CurveAxis(double first, int steps) {

    /** Each of the triangle's factors is a span of its own. */
    static final CurveAxis BY_FACTOR = new CurveAxis(1, 1);

    /** A curve is run back no further than half a span before the first, since a power has no value at zero. */
    private static final double EARLIEST = 0.5;

    /** The months for which a year's claims have run, on average, when it ends. */
    private static final int HALF_YEAR = 6;

    /** Years, from the age at which an origin's claims are as old as those of a year that has just ended. */
    static CurveAxis byYear(LinkRatios ratios) {
        AgeGrid grid = ratios.grid();
        if (grid.spacing() == 12) {
            return BY_FACTOR;
        }
        int age = HALF_YEAR + (ratios.originMonths() + 1) / 2;
        return new CurveAxis(grid.period(grid.age(grid.index(age - 1) + 1)), 12 / grid.step());
    }

    /** The product of the averages over each span that has them all, by the age at which it starts. */
    SortedMap<Integer, Double> factors(LinkRatios ratios, List<Integer> excludedAges) {
        AgeGrid grid = ratios.grid();
        int every = steps == 1 ? 1 : ratios.originMonths() / grid.spacing();
        int start = (int) Math.round((first - 1) * grid.stride());
        SortedMap<Integer, Double> factors = new TreeMap<>();
        for (int i = start; i + (steps - 1) * grid.stride() < ratios.columns().size(); i += every) {
            double factor = 1;
            for (int step = 0; step < steps; step++) {
                int column = i + step * grid.stride();
                factor *= excludedAges.contains(grid.age(column))
                        ? Double.NaN
                        : ratios.estimate(column).orElse(Double.NaN);
            }
            if (Double.isFinite(factor)) {
                factors.put(grid.age(i), factor);
            }
        }
        return factors;
    }

    /** Where a span from that period of the grid lies: 1 for the first, and one more for each span after it. */
    double position(double period) {
        return steps == 1 && first == 1 ? period : Math.max(EARLIEST, 1 + (period - first) / steps);
    }

    /** How many steps of its span come before that period. */
    int stepsInto(double period) {
        return Math.floorMod((int) Math.floor(period - first + 1e-9), steps);
    }
}
