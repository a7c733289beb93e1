package dev.reservewatch.actuarial.assumptions;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Weights that the actuary fixes for a segment's own experience. The rest of each goes to its benchmark, and one that is
 * not fixed is worked out from the data.
 *
 * @param weight of every factor, and of the loss ratio
 * @param weights exceptions for single factors, by the age at which each starts
 */
public record CredibilityAssumptions(
        @Nullable Double weight,
        SortedMap<Integer, Double> weights,
        @Nullable Double tail) {

    public static final CredibilityAssumptions DEFAULT = new CredibilityAssumptions(null, new TreeMap<>(), null);

    public CredibilityAssumptions {
        Checks.between("weight", weight, 0, 1);
        Checks.between("tail", tail, 0, 1);
        weights = Checks.sorted(weights);
        weights.forEach((age, own) -> {
            Checks.age("weights", age);
            Checks.between("each of weights", own, 0, 1);
        });
    }

    public @Nullable Double at(int age) {
        return weights.getOrDefault(age, weight);
    }

    public CredibilityAssumptions withTail(double own) {
        return new CredibilityAssumptions(weight, weights, own);
    }
}
