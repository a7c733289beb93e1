package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The simulation of a layer's claims.
 *
 * @param correlation between a claim's size and its development, as the weight of its size in the look-up
 * @param factors equally likely factors to ultimate, by age; an age that is left out takes them from the claims
 * @param countVariance the variance of the number of unreported claims over its mean, unless it is Poisson
 */
public record SimulationAssumptions(
        Integer trials,
        Sampling sampling,
        Double correlation,
        SortedMap<Integer, List<Double>> factors,
        Counts counts,
        Double countVariance) {
    public static final SimulationAssumptions DEFAULT =
            new SimulationAssumptions(2_000, Sampling.LATIN_HYPERCUBE, 0.0, new TreeMap<>(), Counts.POISSON, 2.0);

    /** How the draws are spread. */
    public enum Sampling {
        MONTE_CARLO,
        LATIN_HYPERCUBE
    }

    /** The distribution of the number of unreported claims. */
    public enum Counts {
        POISSON,
        NEGATIVE_BINOMIAL,
        NORMAL
    }

    public SimulationAssumptions {
        trials = requireNonNullElse(trials, 2_000);
        Checks.between("trials", trials, 100, 200_000);
        sampling = requireNonNullElse(sampling, Sampling.LATIN_HYPERCUBE);
        correlation = requireNonNullElse(correlation, 0.0);
        Checks.between("correlation", correlation, -1, 1);
        factors = Checks.sorted(requireNonNullElse(factors, Map.of()));
        factors.values().forEach(values -> {
            Checks.between("the number of factors at an age", values.size(), 1, 100_000);
            values.forEach(factor -> Checks.between("a claim's factor", factor, 0, 1e6));
        });
        counts = requireNonNullElse(counts, Counts.POISSON);
        countVariance = requireNonNullElse(countVariance, 2.0);
        Checks.between("countVariance", countVariance, counts == Counts.NEGATIVE_BINOMIAL ? 1.001 : 0.001, 1_000);
    }
}
