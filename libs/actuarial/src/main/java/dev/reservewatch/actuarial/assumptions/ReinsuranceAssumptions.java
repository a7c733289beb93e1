package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a gross segment cedes, where no segment states that.
 *
 * @param uncollectible the share of what is ceded that may never be recovered
 */
public record ReinsuranceAssumptions(List<Treaty> treaties, double uncollectible) {
    public static final ReinsuranceAssumptions NONE = new ReinsuranceAssumptions(List.of(), 0);

    /**
     * A share of one of the segment's layers; or with none named, a quota share of what the layers leave.
     *
     * @param from the first origin that it covers, or null for the earliest
     * @param to the last, or null for the latest
     */
    public record Treaty(
            double share,
            @Nullable String layer,
            @Nullable Origin from,
            @Nullable Origin to) {
        public Treaty {
            Checks.between("share, a fraction such as 0.30,", share, 0, 1);
            Checks.label("layer", layer);
            if (from != null && to != null && from.firstMonth() > to.lastMonth()) {
                throw new IllegalArgumentException("from is after to");
            }
        }

        /** A prior row reaches back without end, so only a treaty with no first origin covers it. */
        boolean covers(Cohort cohort) {
            return (from == null || (cohort instanceof Origin origin && origin.firstMonth() >= from.firstMonth()))
                    && (to == null || cohort.lastMonth() <= to.lastMonth());
        }
    }

    public ReinsuranceAssumptions {
        treaties = List.copyOf(treaties);
        Checks.between("the number of treaties", treaties.size(), 0, 200);
        Checks.between("uncollectible, a fraction such as 0.02,", uncollectible, 0, 1);
        for (Treaty treaty : treaties) {
            Cohort first = treaty.from == null ? new AllPrior(0) : new Origin(treaty.from.firstMonth(), 1);
            if (placed(treaties, treaty.layer, first).compareTo(BigDecimal.ONE) > 0) {
                throw new IllegalArgumentException("treaties that overlap cede more than the whole");
            }
        }
    }

    /** Those that a treaty names. */
    public List<String> layers() {
        return treaties.stream()
                .flatMap(treaty -> Stream.ofNullable(treaty.layer))
                .distinct()
                .toList();
    }

    /**
     * The share of a layer that is ceded beyond the quota share, which has already taken its part of the same losses. For
     * no layer, the quota share itself.
     */
    public BigDecimal share(@Nullable String layer, Cohort cohort) {
        BigDecimal quota = placed(treaties, null, cohort);
        return layer == null ? quota : placed(treaties, layer, cohort).multiply(BigDecimal.ONE.subtract(quota));
    }

    /** The share of a layer, or of the quota share, that its treaties take together. */
    public BigDecimal placed(@Nullable String layer, Cohort cohort) {
        return placed(treaties, layer, cohort);
    }

    /** Whether a treaty has only some months of an origin. */
    public boolean splits(Cohort cohort) {
        return cohort instanceof Origin origin
                && treaties.stream()
                        .anyMatch(treaty -> !treaty.covers(origin)
                                && (treaty.from == null || treaty.from.firstMonth() <= origin.lastMonth())
                                && (treaty.to == null || treaty.to.lastMonth() >= origin.firstMonth()));
    }

    private static BigDecimal placed(List<Treaty> treaties, @Nullable String layer, Cohort cohort) {
        return treaties.stream()
                .filter(treaty -> Objects.equals(treaty.layer, layer) && treaty.covers(cohort))
                .map(treaty -> BigDecimal.valueOf(treaty.share))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
