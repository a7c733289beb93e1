package dev.reservewatch.actuarial.triangle;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;

/** One cohort's amounts of one measure, oldest first. It has at least one, and may have holes. */
public final class Series {
    private final int[] months;
    private final double[] amounts;

    Series(int[] months, double[] amounts, int size) {
        this.months = Arrays.copyOf(months, size);
        this.amounts = Arrays.copyOf(amounts, size);
    }

    public int size() {
        return months.length;
    }

    /** The valuation of the i-th amount, as counted by {@link Months}. */
    public int month(int i) {
        return months[i];
    }

    public double amount(int i) {
        return amounts[i];
    }

    public int latestMonth() {
        return months[months.length - 1];
    }

    public double latest() {
        return amounts[amounts.length - 1];
    }

    /** The amount valued in exactly that month. */
    public OptionalDouble at(int month) {
        int i = Arrays.binarySearch(months, month);
        return i < 0 ? OptionalDouble.empty() : OptionalDouble.of(amounts[i]);
    }

    /** The months that both have and for which the result is finite, if there are any. */
    Optional<Series> combine(Series other, DoubleBinaryOperator operation) {
        int[] shared = new int[months.length];
        double[] results = new double[months.length];
        int size = 0;
        for (int i = 0; i < months.length; i++) {
            double result =
                    operation.applyAsDouble(amounts[i], other.at(months[i]).orElse(Double.NaN));
            if (Double.isFinite(result)) {
                shared[size] = months[i];
                results[size++] = result;
            }
        }
        return size == 0 ? Optional.empty() : Optional.of(new Series(shared, results, size));
    }
}
