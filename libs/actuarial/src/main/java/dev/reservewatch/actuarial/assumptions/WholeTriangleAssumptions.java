package dev.reservewatch.actuarial.assumptions;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the ultimates at an origin's cells are combined.
 *
 * @param evaluations how many of the latest count; by default one in each year, or one more than the link ratios that a factor uses
 * @param weights of the evaluations, latest first; they take the place of a count
 * @param adjustBefore the age from which an ultimate is mature, or null for no early-maturity adjustment
 * @param adjustments factors for immature ages, in place of the regression's
 */
public record WholeTriangleAssumptions(
        @Nullable Integer evaluations,
        List<Double> weights,
        @Nullable Integer adjustBefore,
        SortedMap<Integer, Double> adjustments,
        Prior prior) {
    public static final WholeTriangleAssumptions DEFAULT =
            new WholeTriangleAssumptions(null, List.of(), null, new TreeMap<>(), Prior.WHOLE_TRIANGLE);

    /** The prior ultimate of the Bornhuetter-Ferguson form. */
    public enum Prior {
        WHOLE_TRIANGLE,
        EXPECTED_LOSSES
    }

    public WholeTriangleAssumptions {
        Checks.between("evaluations", evaluations, 1, 10_000);
        weights = List.copyOf(weights);
        if (!weights.isEmpty()) {
            Checks.weights(weights);
            if (evaluations != null) {
                throw new IllegalArgumentException("give evaluations or weights, not both");
            }
        }
        Checks.age("adjustBefore", adjustBefore);
        adjustments = Checks.sorted(adjustments);
        adjustments.values().forEach(factor -> Checks.factor("an adjustment", factor));
        if (!adjustments.isEmpty() && (adjustBefore == null || adjustments.lastKey() >= adjustBefore)) {
            throw new IllegalArgumentException("adjustments are for ages under adjustBefore");
        }
    }
}
