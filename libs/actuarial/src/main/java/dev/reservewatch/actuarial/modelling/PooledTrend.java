package dev.reservewatch.actuarial.modelling;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/**
 * One slope through several groups of points, each of which has a level of its own, by weighted least squares.
 *
 * @param slope for each year
 * @param spread the weighted sum of squares of the years about their groups' means
 * @param misfit the same of the residuals
 * @param freedom the points, less the groups and the slope
 */
public record PooledTrend(double slope, double spread, double misfit, int freedom) {
    /** A value at a time, with a weight above zero. */
    public record Point(double years, double value, double weight) {
        /** The weighted mean of at least one, with all their weight. */
        public static Point mean(List<Point> points) {
            double weight = points.stream().mapToDouble(Point::weight).sum();
            return new Point(
                    points.stream()
                                    .mapToDouble(point -> point.weight * point.years)
                                    .sum()
                            / weight,
                    points.stream()
                                    .mapToDouble(point -> point.weight * point.value)
                                    .sum()
                            / weight,
                    weight);
        }
    }

    /** Empty unless a group has points at two times. */
    public static Optional<PooledTrend> of(Collection<List<Point>> groups) {
        double spread = 0;
        double product = 0;
        double squares = 0;
        int freedom = -1;
        for (List<Point> group : groups) {
            if (group.size() > 1) {
                Point mean = Point.mean(group);
                for (Point point : group) {
                    double years = point.years - mean.years;
                    double value = point.value - mean.value;
                    spread += point.weight * years * years;
                    product += point.weight * years * value;
                    squares += point.weight * value * value;
                }
                freedom += group.size() - 1;
            }
        }
        return spread > 0
                ? Optional.of(new PooledTrend(
                        product / spread, spread, Math.max(0, squares - product * product / spread), freedom))
                : Optional.empty();
    }

    /** The yearly growth, where the values are logarithms. */
    public double growth() {
        return StrictMath.expm1(slope);
    }

    /** Zero where there is no freedom to measure it. */
    public double slopeVariance() {
        return freedom > 0 ? misfit / freedom / spread : 0;
    }
}
