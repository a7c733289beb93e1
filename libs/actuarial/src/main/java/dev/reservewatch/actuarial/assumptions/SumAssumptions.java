package dev.reservewatch.actuarial.assumptions;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A segment that is the sum of others.
 *
 * @param of their names; none for an ordinary segment
 * @param allocate how its IBNR is given back to them, or null to leave them their own
 * @param weights by name, for that way of allocating
 */
public record SumAssumptions(List<String> of, @Nullable Allocation allocate, SortedMap<String, Double> weights) {
    public static final SumAssumptions NONE = new SumAssumptions(List.of(), null, new TreeMap<>());

    /** What each part's share is in proportion to. */
    public enum Allocation {
        PREMIUM,
        CASE_RESERVES,
        WEIGHTS
    }

    public SumAssumptions {
        of = of.stream().map(String::strip).sorted().toList();
        weights = Checks.sorted(weights);
        Checks.between("the number of parts", of.size(), 0, 200);
        if (Set.copyOf(of).size() < of.size() || (allocate != null && of.isEmpty())) {
            throw new IllegalArgumentException("a sum names each of its parts once, under of");
        }
        if (!weights.keySet().equals(allocate == Allocation.WEIGHTS ? Set.copyOf(of) : Set.of())) {
            throw new IllegalArgumentException(
                    "allocate: weights needs a weight for each part, and nothing else takes weights");
        }
        if (!weights.isEmpty()) {
            Checks.weights(weights.values());
        }
    }
}
