package dev.reservewatch.actuarial.assumptions;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the factors inside the triangle are chosen.
 *
 * @param periods how many of the latest ratios count, or null for all
 * @param factors choices for single ages, by the age at which the factor starts
 * @param step the months that a factor spans, or null to follow the valuation dates
 */
public record DevelopmentAssumptions(
        Average average,
        @Nullable Integer periods,
        boolean excludeHighLow,
        List<Exclusion> exclude,
        SortedMap<Integer, FactorChoice> factors,
        @Nullable Integer step) {

    public static final DevelopmentAssumptions DEFAULT =
            new DevelopmentAssumptions(Average.VOLUME, null, false, List.of(), new TreeMap<>(), null);

    public DevelopmentAssumptions {
        Checks.between("periods", periods, 1, 10_000);
        if (step != null && (step < 1 || 12 % step != 0)) {
            throw new IllegalArgumentException("step must be 1, 2, 3, 4, 6 or 12 months, not " + step);
        }
        exclude = List.copyOf(exclude);
        factors = Checks.sorted(factors);
        factors.keySet().forEach(age -> Checks.age("factors", age));
    }

    /** The average at every age that has no choice of its own, and the one to which curves are fitted. */
    public FactorChoice.Averaged averaging() {
        return new FactorChoice.Averaged(average, periods, excludeHighLow);
    }

    public DevelopmentAssumptions withAveraging(FactorChoice.Averaged rule) {
        return new DevelopmentAssumptions(
                rule.average(), rule.periods(), rule.excludeHighLow(), exclude, factors, step);
    }

    public DevelopmentAssumptions withExclusions(List<Exclusion> exclusions) {
        return new DevelopmentAssumptions(average, periods, excludeHighLow, exclusions, factors, step);
    }

    public DevelopmentAssumptions withFactors(Map<Integer, FactorChoice> choices) {
        return new DevelopmentAssumptions(average, periods, excludeHighLow, exclude, new TreeMap<>(choices), step);
    }
}
