package dev.reservewatch.actuarial.tail;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntToDoubleFunction;

/**
 * A curve as fitted to the late movements.
 *
 * @param remaining by age, what is still to emerge for each unit of size, give or take a constant
 * @param ofRow the same for the origins inside the prior row
 * @param fitted its estimate of each movement
 * @param misfit the weighted sum of squared differences from them
 * @param decay of its slowest part where the tail starts: the yearly fall, in logarithms
 */
record Fit(
        Weighing.Curve curve,
        IntToDoubleFunction remaining,
        IntToDoubleFunction ofRow,
        List<Double> fitted,
        double misfit,
        double decay) {
    double between(int fromAge, int toAge) {
        return remaining.applyAsDouble(fromAge) - remaining.applyAsDouble(toAge);
    }

    static double sum(SortedMap<Integer, Double> sizes, IntToDoubleFunction remaining) {
        double sum = 0;
        for (Map.Entry<Integer, Double> size : sizes.entrySet()) {
            sum += size.getValue() * remaining.applyAsDouble(size.getKey());
        }
        return sum;
    }
}
