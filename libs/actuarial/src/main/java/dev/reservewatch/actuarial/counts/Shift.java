package dev.reservewatch.actuarial.counts;

import dev.reservewatch.actuarial.modelling.PooledTrend;
import dev.reservewatch.actuarial.modelling.PooledTrend.Point;
import dev.reservewatch.actuarial.study.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * How far the latest diagonal stands from the earlier ones, over all ages together, in how fast claims close or in how
 * much is reserved for each.
 *
 * @param size as a share of the earlier level
 * @param chance of a shift at least as large in either direction, were nothing changed
 * @param chanceOfRest the same without the age that adds most to it, so that one odd cell is no shift
 * @param trend yearly, by which the earlier cells were brought to the latest's prices
 */
public record Shift(List<Age> ages, double size, double chance, double chanceOfRest, double trend) {
    private static final int LEAST_FREEDOM = 3;

    /** Closures scatter at least as a binomial does. */
    private static final double LEAST_CLOSURE_SCATTER = 1;

    /** One claim's case reserve varies by at least half of the average. */
    private static final double LEAST_CASE_SCATTER = 0.25;

    /** The latest diagonal at one age, and what the earlier origins point to. */
    public record Age(int age, double latest, double earlier) {}

    /** Of closed over reported claims. It is measured on the force of closure, which a speed-up multiplies at every age. */
    public static Optional<Shift> inSettlement(Study study) {
        ToDoubleFunction<ClaimCell> force = cell -> -StrictMath.log1p(-cell.closed() / cell.claims());
        Scale scale = new Scale(
                cell -> StrictMath.log(force.applyAsDouble(cell)),
                cell -> cell.claims()
                        * cell.open()
                        / cell.closed()
                        * force.applyAsDouble(cell)
                        * force.applyAsDouble(cell),
                value -> -StrictMath.expm1(-StrictMath.exp(value)),
                LEAST_CLOSURE_SCATTER);
        return ClaimHistory.of(study.snapshot()).optional().flatMap(history -> measure(history, scale, 0, 0));
    }

    /** Of the average case reserve, beyond the trend by which Berquist and Sherman's method would take it back. */
    public static Optional<Shift> inCaseReserves(Study study) {
        Scale scale = new Scale(
                cell -> StrictMath.log(cell.averageCase()), ClaimCell::open, StrictMath::exp, LEAST_CASE_SCATTER);
        return Settlement.of(study)
                .optional()
                .flatMap(settlement -> measure(
                        settlement.actual(),
                        scale,
                        StrictMath.log1p(
                                BerquistSherman.trend(study, settlement).rate()),
                        BerquistSherman.givenTrend(study) != null ? 0 : settlement.severityTrendVariance()));
    }

    /** What is compared, with a weight that is one over its variance but for a common scatter, and the way back to it. */
    private record Scale(
            ToDoubleFunction<ClaimCell> value,
            ToDoubleFunction<ClaimCell> weight,
            DoubleUnaryOperator shown,
            double leastScatter) {}

    private static Optional<Shift> measure(ClaimHistory history, Scale scale, double slope, double slopeVariance) {
        // Between year ends, the latest diagonal may be at ages that no earlier origin was valued at.
        int month = history.columns().values().stream()
                .filter(column -> column.size() > 1)
                .mapToInt(column -> column.get(column.size() - 1).month())
                .max()
                .orElse(0);
        List<Age> ages = new ArrayList<>();
        List<Point> gaps = new ArrayList<>();
        List<List<Point>> earlier = new ArrayList<>();
        history.points(scale.value, scale.weight).forEach((age, points) -> {
            ClaimCell cell = history.latestAt(age);
            if (cell.month() == month
                    && points.size() > 1
                    && points.get(points.size() - 1).years() == history.years(cell)) {
                Point latest = points.get(points.size() - 1);
                List<Point> before = points.subList(0, points.size() - 1);
                Point mean = Point.mean(before);
                double lag = latest.years() - mean.years();
                double expected = mean.value() + slope * lag;
                earlier.add(before);
                gaps.add(new Point(lag, latest.value() - expected, 1 / (1 / latest.weight() + 1 / mean.weight())));
                ages.add(new Age(age, scale.shown.applyAsDouble(latest.value()), scale.shown.applyAsDouble(expected)));
            }
        });
        // The scatter is about the earlier cells' own trend, so that a shift which came slowly does not hide in it.
        return PooledTrend.of(earlier)
                .filter(own -> own.freedom() >= LEAST_FREEDOM && gaps.size() > 1)
                .map(own -> {
                    ToDoubleFunction<Point> chance = gap -> 2
                            * new TDistribution(own.freedom())
                                    .cumulativeProbability(-Math.abs(gap.value())
                                            / Math.sqrt(Math.max(scale.leastScatter, own.misfit() / own.freedom())
                                                            / gap.weight()
                                                    + gap.years() * gap.years() * slopeVariance));
                    Point gap = Point.mean(gaps);
                    List<Point> rest = new ArrayList<>(gaps);
                    rest.remove(Collections.max(
                            gaps, Comparator.comparingDouble(one -> one.weight() * one.value() * gap.value())));
                    return new Shift(
                            ages,
                            StrictMath.expm1(gap.value()),
                            chance.applyAsDouble(gap),
                            chance.applyAsDouble(Point.mean(rest)),
                            StrictMath.expm1(slope));
                });
    }

    public boolean isBeyondChance(double significance) {
        return chance < significance && chanceOfRest < 10 * significance;
    }
}
