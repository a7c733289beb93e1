package dev.reservewatch.actuarial.premium;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses what a premium with no history means: the reading that better fits the book's growth and the losses so far. */
record PremiumSize(Snapshot snapshot) {
    private static final int YEARS_OF_GROWTH = 3;

    /** A few months' losses are less steady than premium is. */
    private static final double WEIGHT_OF_LOSSES = 0.5;

    /** Each misfit is the logarithm of a ratio. With no earlier premium to judge by, it is left as stated. */
    boolean suggestsToDate(Origin origin, Series row) {
        Origin before = origin.plus(-1);
        double size = StrictMath.log(row.latest() / premium(before)) - growth(before);
        double share = StrictMath.log(PremiumHistory.elapsed(origin, row.latestMonth()));
        double losses = StrictMath.log(lossRatio(origin, row.latestMonth()) / lossRatio(before, before.lastMonth()));
        // Losses grow at least with the months passed, if they emerge at once, and at most with their square.
        double toDate = Math.abs(size - share) + WEIGHT_OF_LOSSES * outside(losses, share, 0);
        double whole = Math.abs(size) + WEIGHT_OF_LOSSES * outside(losses, 2 * share, share);
        return toDate < whole;
    }

    /** From one origin to the next, as a logarithm. */
    private double growth(Origin latest) {
        List<Double> steps = IntStream.range(0, YEARS_OF_GROWTH * 12 / latest.months())
                .mapToObj(back -> StrictMath.log(premium(latest.plus(-back)) / premium(latest.plus(-back - 1))))
                .filter(Double::isFinite)
                .toList();
        return steps.isEmpty() ? 0 : Numbers.median(steps);
    }

    /** Inside this class only, NaN is an amount that is not known. */
    private double premium(Origin origin) {
        double premium = snapshot.triangle(Measure.PREMIUM).latest(origin).orElse(0);
        return premium > 0 ? premium : Double.NaN;
    }

    private double lossRatio(Origin origin, int month) {
        Triangle reported = snapshot.triangle(Basis.REPORTED);
        Triangle losses = reported.origins().isEmpty() ? snapshot.triangle(Basis.PAID) : reported;
        return losses.atAge(origin, origin.ageAt(month)).orElse(Double.NaN) / premium(origin);
    }

    private static double outside(double value, double low, double high) {
        return Double.isFinite(value) ? Math.max(0, Math.max(low - value, value - high)) : 0;
    }
}
