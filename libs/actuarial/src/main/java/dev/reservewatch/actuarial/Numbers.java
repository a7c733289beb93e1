package dev.reservewatch.actuarial;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Small sums, and conversions between the ways in which a figure can be absent. */
public final class Numbers {
    private Numbers() {}

    /** Empty for NaN and infinity, which never leave the library. */
    public static OptionalDouble finite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    public static @Nullable Double orNull(double value) {
        return Double.isFinite(value) ? value : null;
    }

    public static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? orNull(value.getAsDouble()) : null;
    }

    /** A figure for a note, the same in every locale. */
    public static String rounded(double value, int places) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(places, RoundingMode.HALF_UP)
                        .toPlainString()
                : "too large to state";
    }

    /** With commas between the thousands, as in 1,234.50. A figure that rounds to zero has no sign. */
    public static String grouped(BigDecimal value, int places) {
        StringBuilder text =
                new StringBuilder(value.setScale(places, RoundingMode.HALF_UP).toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - (places > 0 ? places + 1 : 0) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** The same, of an estimate. */
    public static String grouped(double value, int places) {
        return Double.isFinite(value) ? grouped(BigDecimal.valueOf(value), places) : String.valueOf(value);
    }

    public static String percent(double ratio) {
        return rounded(100 * ratio, 1) + "%";
    }

    /** Added in order, so that the same figures always give the same bits. */
    public static double sum(Collection<Double> values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double[] array(Collection<Double> values) {
        double[] array = new double[values.size()];
        int next = 0;
        for (double value : values) {
            array[next++] = value;
        }
        return array;
    }

    /** The mean of at least one value, less the highest and the lowest if there are three or more. */
    public static double medialMean(Collection<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        List<Double> kept = sorted.size() < 3 ? sorted : sorted.subList(1, sorted.size() - 1);
        return kept.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** Of at least one value. Infinite ones take their place in the order. */
    public static double median(Collection<Double> values) {
        double[] sorted = array(values);
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
