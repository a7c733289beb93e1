package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The size of large claims at ultimate. A distribution whose parameters are left out is fitted to the claims.
 *
 * @param q the shape of either Pareto
 * @param b the scale of the two-parameter Pareto
 * @param policyLimits the share of large claims that come from policies of each limit
 * @param detrendCountLimit false to compare every origin's attachment with the count limit as stated, as the paper does
 */
public record SeverityAssumptions(
        Family distribution,
        @Nullable Double q,
        @Nullable Double b,
        @Nullable Double mu,
        @Nullable Double sigma,
        SortedMap<Double, Double> policyLimits,
        Boolean detrendCountLimit) {
    public static final SeverityAssumptions DEFAULT =
            new SeverityAssumptions(Family.PARETO, null, null, null, null, new TreeMap<>(), true);

    /** The families of distribution. */
    public enum Family {
        PARETO,
        TWO_PARAMETER_PARETO,
        LOGNORMAL
    }

    public SeverityAssumptions {
        distribution = requireNonNullElse(
                distribution, mu != null ? Family.LOGNORMAL : b != null ? Family.TWO_PARAMETER_PARETO : Family.PARETO);
        Checks.between("q", q, 0.01, 100);
        Checks.between("b", b, 0, 1e15);
        Checks.between("mu", mu, -50, 50);
        Checks.between("sigma", sigma, 0.01, 20);
        String given = (q == null ? "" : "q")
                + (b == null ? "" : "b")
                + (mu == null ? "" : "mu")
                + (sigma == null ? "" : "sigma");
        if (!given.isEmpty()
                && !given.equals(List.of("q", "qb", "musigma")
                        .get(List.of(Family.values()).indexOf(distribution)))) {
            throw new IllegalArgumentException(
                    "give all of the distribution's parameters or none: q for pareto, q and b for two-parameter-pareto, mu and sigma for lognormal");
        }
        policyLimits = Checks.sorted(requireNonNullElse(policyLimits, Map.of()));
        policyLimits.keySet().forEach(limit -> Checks.size("a policy limit", limit));
        if (!policyLimits.isEmpty()) {
            Checks.weights(policyLimits.values());
        }
        detrendCountLimit = requireNonNullElse(detrendCountLimit, true);
    }
}
