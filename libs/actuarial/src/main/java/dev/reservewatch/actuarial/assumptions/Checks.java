package dev.reservewatch.actuarial.assumptions;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Range checks whose messages read well after the name of a key. */
final class Checks {
    private static final int OLDEST_AGE = 3600;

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
}
