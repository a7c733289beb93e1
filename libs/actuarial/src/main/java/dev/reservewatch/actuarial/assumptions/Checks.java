package dev.reservewatch.actuarial.assumptions;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Range checks whose messages read well after the name of a key. */
final class Checks {
    private static final int OLDEST_AGE = 3600;
    private static final int LONGEST_REASON = 500;
    private static final int LONGEST_LABEL = 100;

    private Checks() {}

    static void between(String key, @Nullable Number value, double least, double most) {
        if (value != null && !(value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new IllegalArgumentException(
                    key + " must be from " + plain(least) + " to " + plain(most) + ", not " + value);
        }
    }

    static void age(String key, @Nullable Integer age) {
        between("an age in " + key, age, 1, OLDEST_AGE);
    }

    static void factor(String key, @Nullable Double factor) {
        between(key, factor, 0.001, 1e6);
    }

    /** Wide enough for the worst year, and narrow enough to catch 70 written for 0.70. */
    static void lossRatio(String key, @Nullable Double ratio) {
        between(key + ", a fraction such as 0.70,", ratio, 0, 10);
    }

    static <K, V> SortedMap<K, V> sorted(Map<K, V> table) {
        return Collections.unmodifiableSortedMap(new TreeMap<>(table));
    }

    private static String plain(double limit) {
        return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
    }

    static void trend(String key, @Nullable Double trend) {
        between(key + ", a fraction such as 0.03,", trend, -0.5, 0.9);
    }

    static void amount(String key, @Nullable Double amount) {
        between(key, amount, -1e18, 1e18);
    }

    static void weights(Collection<Double> weights) {
        weights.forEach(weight -> between("a weight", weight, 0, 1e6));
        if (weights.stream().allMatch(weight -> weight == 0)) {
            throw new IllegalArgumentException("at least one weight must be above zero");
        }
    }

    /** A document can leave out a key that the record requires. */
    static <T> T given(String key, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException(key + " is missing");
        }
        return value;
    }

    static void reason(@Nullable String reason) {
        if (reason == null || reason.isBlank() || reason.length() > LONGEST_REASON || isUnprintable(reason)) {
            throw new IllegalArgumentException(
                    "it needs a reason, on one line of at most " + LONGEST_REASON + " characters");
        }
    }

    /** Factors to ultimate at evenly spaced ages. */
    static SortedMap<Integer, Double> pattern(String key, Map<Integer, Double> factors) {
        SortedMap<Integer, Double> sorted = evenlySpaced(key, factors);
        List<Double> values = List.copyOf(sorted.values());
        for (int i = 1; i < values.size(); i++) {
            factor("each step of " + key, values.get(i - 1) / values.get(i));
        }
        return sorted;
    }

    static SortedMap<Integer, Double> evenlySpaced(String key, Map<Integer, Double> factors) {
        SortedMap<Integer, Double> sorted = sorted(factors);
        List<Integer> ages = List.copyOf(sorted.keySet());
        ages.forEach(age -> age(key, age));
        sorted.values().forEach(factor -> factor("each of " + key, factor));
        for (int i = 1; i < ages.size(); i++) {
            int step = ages.get(i) - ages.get(i - 1);
            if (step != ages.get(1) - ages.get(0) || 12 % step != 0) {
                throw new IllegalArgumentException(
                        "the ages of " + key + " must be evenly spaced, at most a year apart");
            }
        }
        return sorted;
    }

    static void sentence(String what, @Nullable String text) {
        if (text != null && (text.length() > LONGEST_REASON || isUnprintable(text))) {
            throw new IllegalArgumentException(what + " is one line of at most " + LONGEST_REASON + " characters");
        }
    }

    static void label(String what, @Nullable String text) {
        if (text != null && (text.isBlank() || text.length() > LONGEST_LABEL || isUnprintable(text))) {
            throw new IllegalArgumentException(what + " is one line of 1 to " + LONGEST_LABEL + " characters");
        }
    }

    private static boolean isUnprintable(String text) {
        return text.codePoints()
                .anyMatch(c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE);
    }

    static void size(String key, @Nullable Double amount) {
        between(key, amount, 1e-6, 1e15);
    }
}
