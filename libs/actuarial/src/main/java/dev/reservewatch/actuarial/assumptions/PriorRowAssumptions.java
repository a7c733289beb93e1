package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the origins inside the prior row. Whatever is null is derived from the triangle.
 *
 * @param firstOrigin when the business began, or null for long ago
 * @param growth yearly growth of premium, to carry it back from the earliest known
 * @param lossRatio for earlier origins that have no ratio or booked ultimate of their own
 * @param weights of the row's movements, by the valuation at which each ends
 */
public record PriorRowAssumptions(
        @Nullable Origin firstOrigin,
        @Nullable Double growth,
        @Nullable Double lossRatio,
        SortedMap<Origin, Double> lossRatios,
        SortedMap<LocalDate, Double> weights) {

    public static final PriorRowAssumptions DEFAULT =
            new PriorRowAssumptions(null, null, null, new TreeMap<>(), new TreeMap<>());

    public PriorRowAssumptions {
        Checks.between("growth, a fraction such as 0.03,", growth, -0.5, 0.9);
        Checks.lossRatio("lossRatio", lossRatio);
        lossRatios = Checks.sorted(lossRatios);
        lossRatios.values().forEach(ratio -> Checks.lossRatio("each of lossRatios", ratio));
        weights = Checks.sorted(weights);
        weights.values().forEach(weight -> Checks.between("a weight", weight, 0, 1e6));
    }

    public PriorRowAssumptions withFirstOrigin(Origin origin) {
        return new PriorRowAssumptions(origin, growth, lossRatio, lossRatios, weights);
    }
}
