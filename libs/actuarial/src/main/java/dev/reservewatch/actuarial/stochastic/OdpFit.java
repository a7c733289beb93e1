package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.stat.StatUtils;

/** The over-dispersed Poisson model of a triangle: fitted increments, their residuals and the scale. */
final class OdpFit {
    /** Past this, inverting the design for leverages takes longer than the trials do. */
    private static final int MOST_LEVERAGED_PARAMETERS = 300;

    private static final double ROUNDING = 1e-16;

    /**
     * The movement of one origin into a cell from its cell before, or from nothing.
     *
     * @param row the origin's place in the triangle
     * @param end the grid age at or after the cell
     * @param column the factor that this is a link of, or -1 if it spans more or less than one step
     */
    record Increment(int row, int end, int column, double fitted, double actual) {
        double residual() {
            return (actual - fitted) / Math.sqrt(Math.abs(fitted));
        }
    }

    /** The sum of losses that one factor is divided by, as the trials draw it. */
    record Divisor(double mean, double variance) {
        double deviationsFromZero() {
            return variance == 0 ? Double.POSITIVE_INFINITY : Math.abs(mean) / Math.sqrt(variance);
        }
    }

    private final List<Increment> increments;
    private final List<Increment> informative;
    private final int parameters;

    private OdpFit(List<Increment> increments, int stride) {
        this.increments = increments;
        this.informative =
                increments.stream().filter(increment -> increment.fitted() != 0).toList();
        this.parameters =
                (int) (informative.stream().mapToInt(Increment::row).distinct().count()
                                + informative.stream()
                                        .mapToInt(Increment::end)
                                        .distinct()
                                        .count())
                        - stride;
    }

    /** The pattern is that of volume-weighted factors on all links, which is the model's own estimate. */
    static Outcome<OdpFit> of(Triangle losses, DevelopmentPattern pattern) {
        AgeGrid grid = pattern.grid();
        List<Increment> increments = new ArrayList<>();
        for (int row = 0; row < losses.origins().size(); row++) {
            Origin origin = losses.origins().get(row);
            Series series = losses.row(origin);
            double ultimate = pattern.develop(origin, series).optional().orElse(Double.NaN);
            int from = 0;
            double before = 0;
            for (int i = 0; i < series.size(); i++) {
                int age = origin.ageAt(series.month(i));
                if (grid.contains(age) || i == series.size() - 1) {
                    double fitted = ultimate == 0
                            ? 0
                            : ultimate * pattern.shareBetween(from, age).orElse(Double.NaN);
                    increments.add(new Increment(
                            row,
                            grid.index(age - 1) + 1,
                            grid.contains(from) && age == from + grid.step() ? grid.index(from) : -1,
                            fitted,
                            series.amount(i) - before));
                    from = age;
                    before = series.amount(i);
                }
            }
        }
        if (increments.stream().anyMatch(increment -> Double.isNaN(increment.fitted()))) {
            return Outcome.declined("The volume-weighted factors cannot fit every cell.");
        }
        OdpFit fit = new OdpFit(increments, grid.stride());
        if (fit.informative.isEmpty()) {
            return Outcome.declined("Every fitted cell is zero, so there are no residuals to draw from.");
        }
        return fit.freedom() > 0
                ? Outcome.of(fit)
                : Outcome.declined("The triangle has no more cells than the model has parameters.");
    }

    /** By origin, and within each by age. */
    List<Increment> increments() {
        return increments;
    }

    private int freedom() {
        return informative.size() - parameters;
    }

    double scale() {
        return informative.stream()
                        .mapToDouble(increment -> increment.residual() * increment.residual())
                        .sum()
                / freedom();
    }

    /** The scale with each cell weighed by its fitted size. Where the model holds, it estimates the same number. */
    double scaleByVolume() {
        double squares = 0;
        double volume = 0;
        for (Increment increment : informative) {
            double miss = increment.actual() - increment.fitted();
            squares += miss * miss;
            volume += Math.abs(increment.fitted());
        }
        return squares / volume * informative.size() / freedom();
    }

    /** The scale by the cells from that grid age on; NaN if there are none. */
    double scaleFrom(int index) {
        return informative.stream()
                        .filter(increment -> increment.end() >= index)
                        .mapToDouble(increment -> increment.residual() * increment.residual())
                        .average()
                        .orElse(Double.NaN)
                * informative.size()
                / freedom();
    }

    /** If so, its residuals are only rounding, and say nothing against the model. */
    boolean isExact() {
        return scale()
                <= ROUNDING
                        * informative.stream()
                                .mapToDouble(increment -> Math.abs(increment.fitted()))
                                .sum();
    }

    Divisor divisor(int column) {
        double sum = 0;
        double volume = 0;
        for (int link = 0; link < increments.size(); link++) {
            Increment linked = increments.get(link);
            for (int i = link - 1;
                    linked.column() == column && i >= 0 && increments.get(i).row() == linked.row();
                    i--) {
                sum += increments.get(i).fitted();
                volume += Math.abs(increments.get(i).fitted());
            }
        }
        return new Divisor(sum, scale() * volume);
    }

    boolean allowsLeverages() {
        return parameters <= MOST_LEVERAGED_PARAMETERS;
    }

    double[] byDegreesOfFreedom() {
        double inflation = Math.sqrt((double) informative.size() / freedom());
        return informative.stream()
                .mapToDouble(increment -> increment.residual() * inflation)
                .toArray();
    }

    /** Centred, and without the cells that the model fits exactly. */
    double[] byLeverage() {
        int rows = increments.get(increments.size() - 1).row() + 1;
        int size = rows + increments.stream().mapToInt(Increment::end).max().orElseThrow() + 1;
        RealMatrix design = MatrixUtils.createRealMatrix(size, size);
        for (Increment increment : informative) {
            int[] places = {increment.row(), rows + increment.end()};
            for (int a : places) {
                for (int b : places) {
                    design.addToEntry(a, b, Math.abs(increment.fitted()));
                }
            }
        }
        RealMatrix inverse = new SingularValueDecomposition(design).getSolver().getInverse();
        double[] residuals = informative.stream()
                .mapToDouble(increment -> {
                    int a = increment.row();
                    int b = rows + increment.end();
                    double left = 1
                            - Math.abs(increment.fitted())
                                    * (inverse.getEntry(a, a) + 2 * inverse.getEntry(a, b) + inverse.getEntry(b, b));
                    return left > 1e-6 ? increment.residual() / Math.sqrt(left) : Double.NaN;
                })
                .filter(Double::isFinite)
                .toArray();
        double mean = StatUtils.mean(residuals);
        return residuals.length == 0
                ? byDegreesOfFreedom()
                : Arrays.stream(residuals).map(residual -> residual - mean).toArray();
    }
}
