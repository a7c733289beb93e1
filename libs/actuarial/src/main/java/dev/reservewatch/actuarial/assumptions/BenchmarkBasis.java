package dev.reservewatch.actuarial.assumptions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark's pattern on one basis, as either factors with a tail or factors to ultimate. It holds no money.
 *
 * @param factors from each age to the next
 * @param tail from where the factors end, or null for none
 * @param spread at each age, the standard deviation of the books' true factors about the benchmark's
 * @param noise at each age, the standard deviation of one origin's link ratio about its own book's factor
 * @param lossRatio ultimate losses over premium
 */
public record BenchmarkBasis(
        SortedMap<Integer, Double> factors,
        @Nullable Double tail,
        SortedMap<Integer, Double> toUltimate,
        SortedMap<Integer, Double> spread,
        SortedMap<Integer, Double> noise,
        @Nullable Double lossRatio) {

    public BenchmarkBasis {
        // A table that a document leaves out arrives as null.
        factors = Checks.evenlySpaced("factors", requireNonNullElse(factors, Map.of()));
        toUltimate = Checks.pattern("toUltimate", requireNonNullElse(toUltimate, Map.of()));
        if (factors.isEmpty() == toUltimate.isEmpty() || (tail != null && factors.isEmpty())) {
            throw new IllegalArgumentException("give either factors, with any tail, or toUltimate");
        }
        Checks.factor("tail", tail);
        SortedMap<Integer, Double> byAge = factors.isEmpty() ? toUltimate : factors;
        if (byAge.firstKey() > 12) {
            throw new IllegalArgumentException("the first age must be 12 months or less, not " + byAge.firstKey());
        }
        if (!toUltimate.isEmpty() && requireNonNull(toUltimate.get(toUltimate.firstKey())) < 0.7) {
            throw new IllegalArgumentException(
                    "toUltimate takes factors, such as 4, and not shares developed, such as 0.25");
        }
        spread = deviations("spread", spread, byAge.keySet());
        noise = deviations("noise", noise, byAge.keySet());
        Checks.lossRatio("lossRatio", lossRatio);
    }

    private static SortedMap<Integer, Double> deviations(
            String key, @Nullable Map<Integer, Double> given, Set<Integer> ages) {
        SortedMap<Integer, Double> table = Checks.sorted(given == null ? Map.of() : given);
        table.forEach((age, deviation) -> {
            if (!ages.contains(age)) {
                throw new IllegalArgumentException(key + " is given for " + age + " months, where there is no factor");
            }
            Checks.between("each of " + key, deviation, 1e-9, 1e6);
        });
        return table;
    }

    /** The months between its ages. A single age is taken to be followed by one an origin's length later. */
    public int step(int originMonths) {
        List<Integer> ages = List.copyOf((factors.isEmpty() ? toUltimate : factors).keySet());
        return ages.size() > 1 ? ages.get(1) - ages.get(0) : originMonths;
    }

    /** Whether it stops under four years with no tail, while it still develops by over 5% a year. */
    public boolean endsTooSoon(int originMonths) {
        int step = step(originMonths);
        return tail == null
                && !factors.isEmpty()
                && factors.lastKey() + step < 48
                && (requireNonNull(factors.get(factors.lastKey())) - 1) * 12 / step > 0.05;
    }

    /** The factor to ultimate at each age, in whichever form it was given. The last is the tail. */
    public NavigableMap<Integer, Double> cumulative(int originMonths) {
        NavigableMap<Integer, Double> cumulative = new TreeMap<>(toUltimate);
        if (!factors.isEmpty()) {
            cumulative.put(factors.lastKey() + step(originMonths), requireNonNullElse(tail, 1.0));
            new TreeMap<>(factors)
                    .descendingMap()
                    .forEach((age, factor) ->
                            cumulative.put(age, factor * cumulative.firstEntry().getValue()));
        }
        return cumulative;
    }
}
