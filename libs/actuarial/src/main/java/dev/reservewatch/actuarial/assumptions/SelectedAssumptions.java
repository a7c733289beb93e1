package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * The actuary's selection. An origin that nothing here covers takes the mechanical blend.
 *
 * @param weights the first that covers an origin applies
 */
public record SelectedAssumptions(List<Weighting> weights, List<Fixed> overrides) {
    public static final SelectedAssumptions DEFAULT = new SelectedAssumptions(List.of(), List.of());
    private static final String PRIOR = "prior";

    public SelectedAssumptions {
        weights = List.copyOf(weights);
        overrides = List.copyOf(overrides);
        if (overrides.stream().map(Fixed::origin).distinct().count() < overrides.size()) {
            throw new IllegalArgumentException("two overrides are for the same origin");
        }
    }

    /** Whether any weights give that method a share. */
    public boolean weighs(String method) {
        for (Weighting weighting : weights) {
            if (weighting.methods().getOrDefault(method, 0.0) > 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Weights of methods, for the origins that match every part that is given. The prior row is older than any age.
     *
     * @param origin an origin or {@code prior}
     * @param methods by name; the weights are scaled to add up to 1
     */
    public record Weighting(
            @Nullable String origin,
            @Nullable Integer fromAge,
            @Nullable Integer toAge,
            SortedMap<String, Double> methods,
            String reason) {
        public Weighting {
            origin = origin == null ? null : label(origin);
            Checks.age("fromAge", fromAge);
            Checks.age("toAge", toAge);
            if (fromAge != null && toAge != null && fromAge > toAge) {
                throw new IllegalArgumentException("fromAge is after toAge");
            }
            methods = Checks.sorted(Checks.given("methods", methods));
            Checks.weights(methods.values());
            Checks.reason(reason);
        }

        public boolean covers(Cohort cohort, int month) {
            int age = cohort instanceof Origin period ? period.ageAt(month) : Integer.MAX_VALUE;
            return (origin == null || origin.equals(cohort.label()))
                    && (fromAge == null || age >= fromAge)
                    && (toAge == null || age <= toAge);
        }
    }

    /**
     * One origin's ultimate, or its unpaid, set by hand.
     *
     * @param covers if the origin has not ended; its whole period unless this is given
     */
    public record Fixed(
            String origin,
            @Nullable Double ultimate,
            @Nullable Double unpaid,
            String reason,
            @Nullable Covers covers) {
        public Fixed {
            origin = label(Checks.given("origin", origin));
            if ((ultimate == null) == (unpaid == null)) {
                throw new IllegalArgumentException("an override gives either an ultimate or an unpaid");
            }
            Checks.amount("ultimate", ultimate);
            Checks.amount("unpaid", unpaid);
            Checks.reason(reason);
        }

        public Fixed(String origin, @Nullable Double ultimate, @Nullable Double unpaid, String reason) {
            this(origin, ultimate, unpaid, reason, null);
        }
    }

    private static String label(String origin) {
        return origin.equalsIgnoreCase(PRIOR) ? PRIOR : Origin.parse(origin).label();
    }
}
