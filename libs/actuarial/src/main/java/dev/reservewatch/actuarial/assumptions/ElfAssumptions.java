package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.Origin;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Excess loss factors: the share of losses, or of premium, that lies above a retention. With none, they come from the claims.
 *
 * @param base what they are applied to, or null for the first that the data has, in the order of {@link Base}
 * @param factors by retention, for every origin
 * @param byOrigin other factors for single origins
 */
public record ElfAssumptions(
        @Nullable Base base, SortedMap<Double, Double> factors, SortedMap<Origin, SortedMap<Double, Double>> byOrigin) {
    public static final ElfAssumptions DEFAULT = new ElfAssumptions(null, new TreeMap<>(), new TreeMap<>());

    /** The estimate that is scaled down to the layer. */
    public enum Base {
        GROUND_UP,
        ABOVE_DATA_LIMIT,
        PREMIUM,
        /** The whole of each claim over the data limit, as in the paper's Exhibit II. It overstates the layer, so it is never the default. */
        LARGE_LOSSES
    }

    public ElfAssumptions {
        factors = checked(requireNonNullElse(factors, Map.of()));
        SortedMap<Origin, SortedMap<Double, Double>> own = new TreeMap<>(requireNonNullElse(byOrigin, Map.of()));
        own.replaceAll((origin, table) -> checked(table));
        byOrigin = Checks.sorted(own);
    }

    private static SortedMap<Double, Double> checked(Map<Double, Double> table) {
        SortedMap<Double, Double> sorted = Checks.sorted(table);
        double before = 10;
        for (Map.Entry<Double, Double> factor : sorted.entrySet()) {
            Checks.size("a retention", factor.getKey());
            Checks.between("an excess loss factor, which falls as the retention rises,", factor.getValue(), 0, before);
            before = factor.getValue();
        }
        return sorted;
    }

    public boolean areSupplied() {
        return !factors.isEmpty() || !byOrigin.isEmpty();
    }
}
