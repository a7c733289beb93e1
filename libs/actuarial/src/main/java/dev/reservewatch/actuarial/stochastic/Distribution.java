package dev.reservewatch.actuarial.stochastic;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import java.util.SortedMap;
import java.util.TreeMap;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** A summary of simulated amounts, with the amount at each percentile. */
public record Distribution(
        @Figure(kind = AMOUNT, label = "Mean") double mean,
        @Figure(kind = AMOUNT, label = "Standard deviation") double stdDeviation,
        @Figure(kind = AMOUNT, label = "Percentile") SortedMap<Double, Double> percentiles) {
    private static final double[] LEVELS = {0.5, 1, 5, 10, 25, 50, 75, 90, 95, 99, 99.5};

    public static Distribution of(double[] trials) {
        Percentile sorted = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        sorted.setData(trials);
        SortedMap<Double, Double> percentiles = new TreeMap<>();
        for (double level : LEVELS) {
            percentiles.put(level, sorted.evaluate(level));
        }
        return new Distribution(StatUtils.mean(trials), Math.sqrt(StatUtils.variance(trials)), percentiles);
    }
}
