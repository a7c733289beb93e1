package dev.reservewatch.actuarial.premium;

import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Whether a book's growth comes all through an origin or at its start, which whole periods' premiums cannot say. The
 * losses can, whatever their lag. If each origin is earned evenly, the movements of the loss ratios add up to the same
 * in every calendar period. If growth is steady, it is the movements in money that do, once the growth is taken out.
 */
record SteadyGrowth(Snapshot snapshot) {
    private static final int MONTHS_OF_EVIDENCE = 24;
    private static final int LEAST_PERIODS = 8;

    /** Noise shakes both sums alike, so only a clear difference displaces even earning. */
    private static final double TIMES_STEADIER = 4;

    /** Under this, the two views give the same share. */
    private static final double LEAST_GROWTH = 0.01;

    /** From the origin before to this one, as a logarithm, if it is steady. */
    OptionalDouble within(Origin origin) {
        int[] months =
                snapshot.valuations().tailSet(Months.lastDay(snapshot.month() - MONTHS_OF_EVIDENCE), true).stream()
                        .mapToInt(Months::of)
                        .toArray();
        double growth = StrictMath.log(premium(origin) / premium(origin.plus(-1)));
        if (months.length <= LEAST_PERIODS || !Double.isFinite(growth) || Math.abs(growth) < LEAST_GROWTH) {
            return OptionalDouble.empty();
        }
        double[] ifEven = new double[months.length - 1];
        double[] ifSteady = new double[months.length - 1];
        for (int i = 1; i < months.length; i++) {
            double level = StrictMath.exp(growth * (months[i] - months[0]) / origin.months());
            ifEven[i - 1] = movement(months[i - 1], months[i], this::premium);
            ifSteady[i - 1] = movement(months[i - 1], months[i], any -> level);
        }
        return TIMES_STEADIER * spread(ifSteady) < spread(ifEven) ? OptionalDouble.of(growth) : OptionalDouble.empty();
    }

    /** Inside this class only, NaN is an amount that is not known. It leaves the earning even. */
    private double premium(Origin origin) {
        return snapshot.triangle(Measure.PREMIUM).latest(origin).orElse(Double.NaN);
    }

    /** Of all origins together, each over its own scale. */
    private double movement(int from, int to, ToDoubleFunction<Origin> scale) {
        Triangle reported = snapshot.triangle(Basis.REPORTED);
        Triangle losses = reported.origins().isEmpty() ? snapshot.triangle(Basis.PAID) : reported;
        return losses.origins().stream()
                .filter(origin -> !snapshot.isInPriorRow(origin))
                .mapToDouble(
                        origin -> (at(losses, origin, to) - at(losses, origin, from)) / scale.applyAsDouble(origin))
                .sum();
    }

    private static double at(Triangle losses, Origin origin, int month) {
        return month < origin.firstMonth() ? 0 : losses.row(origin).at(month).orElse(Double.NaN);
    }

    /** The mean distance from the mean, as a share of it. */
    private static double spread(double[] sums) {
        double mean = Arrays.stream(sums).average().orElseThrow();
        return Arrays.stream(sums)
                .map(sum -> Math.abs(sum / mean - 1))
                .average()
                .orElseThrow();
    }
}
