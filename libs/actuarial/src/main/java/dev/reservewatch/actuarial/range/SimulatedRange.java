package dev.reservewatch.actuarial.range;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/** The range of a simulation's trials, which interpolates between them as a spreadsheet's PERCENTILE does. */
public final class SimulatedRange implements Range {

    private final double[] sorted;

    /** The trials may count from anywhere: they are moved so that their mean is the unpaid. */
    public SimulatedRange(double[] trials, double unpaid) {
        double shift = unpaid - StatUtils.mean(trials);
        this.sorted = Arrays.stream(trials).map(trial -> trial + shift).sorted().toArray();
    }

    @Override
    public double at(double level) {
        double place = level * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    @Override
    public double levelOf(double amount) {
        return (double) Arrays.stream(sorted).filter(trial -> trial <= amount).count() / sorted.length;
    }
}
