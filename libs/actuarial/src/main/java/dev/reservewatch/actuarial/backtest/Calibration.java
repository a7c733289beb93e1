package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SkewedRange;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The scales at which nine in ten of a book's own outcomes would have fallen inside the selected 90% range.
 *
 * @param outcomes how many the scale rests on
 * @param oneYearOutcomes how many the one-year scale does; with too few, it is left at 1
 */
public record Calibration(double scale, double oneYearScale, int outcomes, int oneYearOutcomes) {

    /** With fewer, the ninth decile is little more than the worst outcome. */
    public static final int LEAST_OUTCOMES = 20;

    private static final double COVERAGE = 0.9;

    /** The trials are of {@code selected}, at scales of 1. Where too few have run off, one year's outcomes set the scale. */
    public static Outcome<Calibration> of(List<RangeTrial> trials) {
        double[] ultimate = widenings(trials, Horizon.ULTIMATE);
        double[] oneYear = widenings(trials, Horizon.ONE_YEAR);
        double[] leading = ultimate.length >= LEAST_OUTCOMES ? ultimate : oneYear;
        if (leading.length < LEAST_OUTCOMES) {
            return Outcome.declined("A calibration needs " + LEAST_OUTCOMES + " outcomes, and there are "
                    + Math.max(ultimate.length, oneYear.length) + ".");
        }
        double scale = needed(leading);
        double oneYearScale = oneYear.length >= LEAST_OUTCOMES ? needed(oneYear) / scale : 1;
        return isUsable(scale) && isUsable(oneYearScale)
                ? Outcome.of(new Calibration(scale, oneYearScale, leading.length, oneYear.length))
                : Outcome.declined("No scale from 0.01 to 100 puts nine in ten of these outcomes inside the range.");
    }

    private static boolean isUsable(double scale) {
        return scale >= 0.01 && scale <= 100;
    }

    private static double[] widenings(List<RangeTrial> trials, Horizon horizon) {
        return trials.stream()
                .filter(trial -> trial.horizon() == horizon)
                .flatMapToDouble(trial -> trial.range() instanceof SkewedRange range && range.scale() > 0
                        ? DoubleStream.of(range.widening(trial.actual(), COVERAGE))
                        : DoubleStream.empty())
                .sorted()
                .toArray();
    }

    /** The rank at which a further outcome from the same book has that chance of being inside. */
    private static double needed(double[] sorted) {
        return sorted[(int) Math.ceil(COVERAGE * (sorted.length + 1)) - 1];
    }
}
