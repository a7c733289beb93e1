package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.Origin;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An excess layer, and the choices for its methods. Amounts are per claim.
 *
 * @param aggregateLimit for each origin, or null for none
 * @param byOrigin other terms for single origins
 * @param trend yearly growth of claim sizes
 * @param trendTo the origin at whose prices the data limits and the severity are stated, or null for the newest
 * @param dataLimit the size from which claims are followed one by one; by default half the lowest attachment
 * @param countLimit the size from which claims are counted; by default the data limit
 * @param sharesReported supplied patterns, by age
 * @param toUltimate supplied patterns as factors, by age
 * @param unreportedClaims false where no further claim can be reported, as under a claims-made cover
 */
public record LayerAssumptions(
        Double attachment,
        Double limit,
        @Nullable Double aggregateLimit,
        SortedMap<Origin, Terms> byOrigin,
        Double trend,
        @Nullable Origin trendTo,
        Double dataLimit,
        Double countLimit,
        SortedMap<Curve, SortedMap<Integer, Double>> sharesReported,
        SortedMap<Curve, SortedMap<Integer, Double>> toUltimate,
        ElfAssumptions elf,
        SeverityAssumptions severity,
        SimulationAssumptions simulation,
        Boolean unreportedClaims) {
    /** What a pattern can be supplied for. */
    public enum Curve {
        LAYER,
        EXCESS_OF_ATTACHMENT,
        EXCESS_OF_EXHAUSTION,
        LIMITED_TO_ATTACHMENT,
        LIMITED_TO_EXHAUSTION,
        GROUND_UP,
        LARGE_LOSSES,
        ABOVE_DATA_LIMIT,
        LARGE_COUNT,
        KNOWN_CLAIMS
    }

    /** One origin's layer. */
    public record Terms(
            Double attachment, Double limit, @Nullable Double aggregateLimit) {
        public Terms {
            Checks.size("attachment", Checks.given("attachment", attachment));
            Checks.size("limit", Checks.given("limit", limit));
            Checks.size("aggregateLimit", aggregateLimit);
        }

        public double exhaustion() {
            return attachment + limit;
        }

        /** The part of a ground-up loss that falls in the layer. */
        public double of(double loss) {
            return Math.min(Math.max(loss - attachment, 0), limit);
        }
    }

    /** Every key but the attachment and the limit may be null, for its default. */
    public LayerAssumptions {
        double lowest = new Terms(attachment, limit, aggregateLimit).attachment();
        byOrigin = Checks.sorted(requireNonNullElse(byOrigin, Map.of()));
        lowest = byOrigin.values().stream().mapToDouble(Terms::attachment).reduce(lowest, Math::min);
        trend = requireNonNullElse(trend, 0.0);
        Checks.trend("trend", trend);
        dataLimit = requireNonNullElse(dataLimit, lowest / 2);
        countLimit = requireNonNullElse(countLimit, dataLimit);
        Checks.between("dataLimit", dataLimit, 1e-9, attachment);
        Checks.between("countLimit", countLimit, dataLimit, attachment);
        sharesReported = patterns("sharesReported", sharesReported);
        toUltimate = patterns("toUltimate", toUltimate);
        if (!Collections.disjoint(sharesReported.keySet(), toUltimate.keySet())) {
            throw new IllegalArgumentException("a pattern is given both as shares and as factors");
        }
        sharesReported
                .values()
                .forEach(shares -> shares.values()
                        .forEach(share -> Checks.between("a share, a fraction such as 0.35,", share, 0.001, 2)));
        elf = requireNonNullElse(elf, ElfAssumptions.DEFAULT);
        severity = requireNonNullElse(severity, SeverityAssumptions.DEFAULT);
        simulation = requireNonNullElse(simulation, SimulationAssumptions.DEFAULT);
        unreportedClaims = requireNonNullElse(unreportedClaims, true);
    }

    private static SortedMap<Curve, SortedMap<Integer, Double>> patterns(
            String key, @Nullable SortedMap<Curve, SortedMap<Integer, Double>> given) {
        SortedMap<Curve, SortedMap<Integer, Double>> checked = new TreeMap<>(given == null ? Map.of() : given);
        checked.replaceAll((curve, pattern) -> Checks.pattern(key, pattern));
        return Checks.sorted(checked);
    }

    public Terms terms(Origin origin) {
        Terms own = byOrigin.get(origin);
        return own != null ? own : new Terms(attachment, limit, aggregateLimit);
    }

    /** A supplied pattern as factors to ultimate; empty if there is none. */
    public SortedMap<Integer, Double> supplied(Curve curve) {
        SortedMap<Integer, Double> factors =
                new TreeMap<>(toUltimate.getOrDefault(curve, Collections.emptySortedMap()));
        sharesReported
                .getOrDefault(curve, Collections.emptySortedMap())
                .forEach((age, share) -> factors.put(age, 1 / share));
        return factors;
    }
}
