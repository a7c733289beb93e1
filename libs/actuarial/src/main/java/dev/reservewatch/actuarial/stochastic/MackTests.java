package dev.reservewatch.actuarial.stochastic;

import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.development.LinkRatios;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.stat.correlation.SpearmansCorrelation;
import org.hipparchus.util.CombinatoricsUtils;

/** Mack's two tests of chain ladder's assumptions, on every link ratio of the triangle. */
public final class MackTests {
    // The normal quantiles of his intervals: 95% for calendar years, and 50% for correlation.
    private static final double WIDE = 1.959963984540054;
    private static final double NARROW = 0.6744897501960817;

    /** A statistic against the interval in which it should lie. */
    public record Result(
            @Figure(kind = STATISTIC, label = "Statistic") double statistic,
            @Figure(kind = STATISTIC, label = "Mean") double mean,
            @Figure(kind = STATISTIC, label = "Variance") double variance,
            @Figure(kind = STATISTIC, label = "Lower bound") double lower,
            @Figure(kind = STATISTIC, label = "Upper bound") double upper,
            boolean rejected) {
        static Optional<Result> of(double statistic, double mean, double variance, double quantile) {
            double half = quantile * Math.sqrt(variance);
            return variance > 0 && Double.isFinite(statistic + half)
                    ? Optional.of(new Result(
                            statistic, mean, variance, mean - half, mean + half, Math.abs(statistic - mean) > half))
                    : Optional.empty();
        }
    }

    private MackTests() {}

    /** Whether ratios above their age's median gather on some diagonals, and those below it on others. */
    static Optional<Result> calendarYear(LinkRatios ratios) {
        Map<Integer, int[]> diagonals = new TreeMap<>();
        for (LinkColumn column : ratios.columns()) {
            Map<Origin, Double> atAge = ratios(column);
            double median = atAge.isEmpty() ? 0 : Numbers.median(atAge.values());
            atAge.forEach((origin, ratio) -> {
                if (ratio != median) {
                    diagonals
                            .computeIfAbsent(origin.monthAtAge(column.age()), month -> new int[2])[
                            ratio > median ? 1 : 0]++;
                }
            });
        }
        double statistic = 0;
        double mean = 0;
        double variance = 0;
        for (int[] sides : diagonals.values()) {
            int n = sides[0] + sides[1];
            double central = CombinatoricsUtils.binomialCoefficientDouble(n - 1, (n - 1) / 2) * Math.scalb(1.0, -n) * n;
            double expected = n / 2.0 - central;
            statistic += Math.min(sides[0], sides[1]);
            mean += expected;
            variance += n * (n - 1) / 4.0 - central * (n - 1) + expected - expected * expected;
        }
        return Result.of(statistic, mean, variance, WIDE);
    }

    /** Whether an origin's rank among the ratios at one age carries over to the next. */
    static Optional<Result> correlation(LinkRatios ratios) {
        List<LinkColumn> columns = ratios.columns();
        double sum = 0;
        double weights = 0;
        for (int i = ratios.grid().stride(); i < columns.size(); i++) {
            Map<Origin, Double> earlier = ratios(columns.get(i - ratios.grid().stride()));
            Map<Origin, Double> later = ratios(columns.get(i));
            earlier.keySet().retainAll(later.keySet());
            later.keySet().retainAll(earlier.keySet());
            double rank = later.size() < 2
                    ? Double.NaN
                    : new SpearmansCorrelation()
                            .correlation(Numbers.array(earlier.values()), Numbers.array(later.values()));
            if (Double.isFinite(rank)) {
                sum += (later.size() - 1) * rank;
                weights += later.size() - 1;
            }
        }
        return Result.of(sum / weights, 0, 1 / weights, NARROW);
    }

    private static Map<Origin, Double> ratios(LinkColumn column) {
        Map<Origin, Double> ratios = new TreeMap<>();
        column.links().stream()
                .filter(Link::hasRatio)
                .forEach(link -> ratios.put(link.origin(), link.to() / link.from()));
        return ratios;
    }
}
