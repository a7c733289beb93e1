package dev.reservewatch.actuarial.wholetriangle;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * How far the ultimates at one immature age have stood from the mature ones, and the trend of that ratio.
 *
 * @param ratios mature ultimate over the ultimate at this age
 * @param line on the origin's rank, from three ratios up
 */
public record EarlyMaturity(
        @Figure(kind = COUNT, label = "Age in months") int age,

        @Figure(kind = FACTOR, label = "Mature over early ultimate")
        SortedMap<Origin, Double> ratios,

        @Figure(kind = FACTOR, label = "Mean") @Nullable Double meanRatio,

        @Figure(kind = FACTOR, label = "Mean without high and low") @Nullable
        Double meanRatioExHighLow,

        @Nullable Regression line) {
    /** Ordinary least squares, with standard errors on n - 2 degrees of freedom. */
    public record Regression(
            @Figure(kind = STATISTIC, label = "Constant") double constant,
            @Figure(kind = STATISTIC, label = "Slope") double slope,

            @Figure(kind = STATISTIC, label = "Standard error of the slope") @Nullable
            Double slopeError,

            @Figure(kind = STATISTIC, label = "Residual error") @Nullable
            Double residualError,

            @Figure(kind = STATISTIC, label = "R squared") @Nullable
            Double rSquared) {}

    static EarlyMaturity of(int age, SortedMap<Origin, Double> ratios, Origin oldest) {
        SimpleRegression fit = new SimpleRegression();
        ratios.forEach((origin, ratio) -> fit.addData(rank(origin, oldest), ratio));
        DoubleSummaryStatistics all =
                ratios.values().stream().mapToDouble(ratio -> ratio).summaryStatistics();
        boolean enough = ratios.size() >= 3;
        return new EarlyMaturity(
                age,
                ratios,
                Numbers.orNull(all.getSum() / all.getCount()),
                enough ? (all.getSum() - all.getMin() - all.getMax()) / (all.getCount() - 2) : null,
                enough
                        ? new Regression(
                                fit.getIntercept(),
                                fit.getSlope(),
                                Numbers.orNull(fit.getSlopeStdErr()),
                                Numbers.orNull(Math.sqrt(fit.getMeanSquareError())),
                                Numbers.orNull(fit.getRSquare()))
                        : null);
    }

    Outcome<Double> factor(Origin origin, Origin oldest) {
        if (line == null) {
            return Outcome.declined(
                    "The adjustment at " + age + " months needs three mature origins, and has " + ratios.size() + ".");
        }
        double factor = line.constant() + line.slope() * rank(origin, oldest);
        return factor > 0
                ? Outcome.of(factor)
                : Outcome.declined(
                        "The adjustment at " + age + " months has trended to " + Numbers.rounded(factor, 2) + ".");
    }

    private static int rank(Origin origin, Origin oldest) {
        return 1 + (origin.firstMonth() - oldest.firstMonth()) / origin.months();
    }
}
