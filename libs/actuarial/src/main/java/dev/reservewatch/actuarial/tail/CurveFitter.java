package dev.reservewatch.actuarial.tail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits curves to movements by weighted least squares. A movement's variance is taken to be in proportion to its usual
 * size, as in the over-dispersed Poisson model, and is the same for every curve so that their misfits can be compared.
 * Levels may be negative, for losses that fall.
 */
final class CurveFitter {
    /** Slower than this, a curve would put most of a reserve in years that no data has seen. */
    static final double SLOWEST = 0.07;

    private static final double BRISK = 0.2;
    private static final double FASTEST = 2.5;
    private static final double MOST_BENT = 0.4;

    /** How much faster a two-speed curve's fast part falls. The movements are too few to fit this as well. */
    private static final double FASTER = 0.55;

    /** A row or a triangle that has stood still is not taken to be incapable of moving. */
    private static final double LEAST_SIZE = 0.3;

    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private final List<Movement> movements;
    private final int tailAge;
    private final int originMonths;
    private final int[] ages;
    private final Sizes[] sizes;
    private final double[] actual;
    private final double[] weights;
    private @Nullable Fit exponential;

    /** One movement's, at the few places among the ages where it has any. */
    private static final class Sizes {
        final int[] places;
        final double[] amounts;

        Sizes(int count) {
            this.places = new int[count];
            this.amounts = new double[count];
        }
    }

    /** One or two columns of estimates at unit level, with the levels that fit best. */
    private record Solution(double first, double second, double misfit) {}

    CurveFitter(List<Movement> movements, int tailAge, int originMonths) {
        this.movements = movements;
        this.tailAge = tailAge;
        this.originMonths = originMonths;
        SortedSet<Integer> passed = new TreeSet<>();
        movements.forEach(movement -> passed.addAll(movement.sizes().keySet()));
        this.ages = passed.stream().mapToInt(age -> age).toArray();
        this.sizes = movements.stream().map(this::byAge).toArray(Sizes[]::new);
        this.actual = movements.stream().mapToDouble(Movement::actual).toArray();
        this.weights = weights();
    }

    private Sizes byAge(Movement movement) {
        Sizes own = new Sizes(movement.sizes().size());
        int next = 0;
        for (Map.Entry<Integer, Double> size : movement.sizes().entrySet()) {
            own.places[next] = Arrays.binarySearch(ages, size.getKey());
            own.amounts[next++] = size.getValue();
        }
        return own;
    }

    List<Movement> movements() {
        return movements;
    }

    double weight(int movement) {
        return weights[movement];
    }

    /** That of a curve which expects no movement at all. */
    double misfitOfNothing() {
        return product(actual, actual);
    }

    /** A curve that is given whole. */
    Fit given(Weighing.Curve curve, IntToDoubleFunction remaining) {
        return fit(curve, remaining, remaining, FASTEST);
    }

    Fit exponential() {
        if (exponential == null) {
            exponential = bent(Weighing.Curve.EXPONENTIAL, 1);
        }
        return exponential;
    }

    Fit slowing() {
        return bent(Weighing.Curve.SLOWING, least(bend -> bestDecay(clock(bend))[1], MOST_BENT, 1, 3e-2));
    }

    Fit twoSpeed() {
        double[] clock = clock(1);
        DoubleFunction<Solution> at = decay -> together(estimates(clock, decay), estimates(clock, decay + FASTER));
        double decay = least(tried -> at.apply(tried).misfit, SLOWEST, FASTEST, 1e-4);
        Solution levels = at.apply(decay);
        IntToDoubleFunction slow = curve(levels.first, decay, 1);
        IntToDoubleFunction fast = curve(levels.second, decay + FASTER, 1);
        IntToDoubleFunction both = age -> slow.applyAsDouble(age) + fast.applyAsDouble(age);
        return fit(Weighing.Curve.TWO_SPEED, both, both, decay);
    }

    /** The triangle and the row each on a curve of its own. A triangle that shows no decay by itself takes the other curve. */
    Fit rowApart(IntToDoubleFunction otherwise) {
        double[] clock = clock(1);
        double ofTriangle = least(tried -> alone(only(false, estimates(clock, tried))).misfit, SLOWEST, FASTEST, 1e-4);
        double ofRow = least(tried -> alone(only(true, estimates(clock, tried))).misfit, SLOWEST, FASTEST, 1e-4);
        // Run-off slows with age, so the triangle's few years are not let fall more slowly than the older origins do.
        double decay = Math.max(ofTriangle, Math.min(ofRow, BRISK));
        return fit(
                Weighing.Curve.ROW_APART,
                isHeld(ofTriangle) ? otherwise : curve(level(only(false, estimates(clock, decay))), decay, 1),
                curve(level(only(true, estimates(clock, ofRow))), ofRow, 1),
                ofRow);
    }

    static boolean isHeld(double decay) {
        return decay < SLOWEST + 1e-3;
    }

    private Fit bent(Weighing.Curve name, double bend) {
        double[] clock = clock(bend);
        double decay = bestDecay(clock)[0];
        IntToDoubleFunction curve = curve(alone(estimates(clock, decay)).first, decay, bend);
        return fit(name, curve, curve, decay);
    }

    /** The decay, and its misfit. */
    private double[] bestDecay(double[] clock) {
        double decay = least(tried -> alone(estimates(clock, tried)).misfit, SLOWEST, FASTEST, 1e-4);
        return new double[] {decay, alone(estimates(clock, decay)).misfit};
    }

    private Fit fit(Weighing.Curve curve, IntToDoubleFunction remaining, IntToDoubleFunction ofRow, double decay) {
        double[] inTriangle = times(atEachAge(remaining));
        double[] inRow = times(atEachAge(ofRow));
        List<Double> fitted = new ArrayList<>();
        double misfit = 0;
        for (int i = 0; i < actual.length; i++) {
            double estimate = movements.get(i).ofRow() ? inRow[i] : inTriangle[i];
            fitted.add(estimate);
            misfit += weights[i] * (actual[i] - estimate) * (actual[i] - estimate);
        }
        return new Fit(curve, remaining, ofRow, fitted, misfit, decay);
    }

    /** Years past the start of the tail, counted from an origin's middle. A bend under 1 makes later years count for less. */
    private double time(int age, double bend) {
        double start = (tailAge - originMonths / 2.0) / 12;
        double years = Math.max(0, age - originMonths / 2.0) / 12;
        return bend == 1 ? years - start : start / bend * (StrictMath.pow(years / start, bend) - 1);
    }

    private double[] clock(double bend) {
        return atEachAge(age -> time(age, bend));
    }

    private double[] atEachAge(IntToDoubleFunction figure) {
        double[] figures = new double[ages.length];
        for (int i = 0; i < ages.length; i++) {
            figures[i] = figure.applyAsDouble(ages[i]);
        }
        return figures;
    }

    private IntToDoubleFunction curve(double level, double decay, double bend) {
        return age -> level * StrictMath.exp(-decay * time(age, bend));
    }

    private double[] estimates(double[] clock, double decay) {
        double[] remaining = new double[clock.length];
        for (int i = 0; i < clock.length; i++) {
            remaining[i] = StrictMath.exp(-decay * clock[i]);
        }
        return times(remaining);
    }

    private double[] times(double[] remaining) {
        double[] estimates = new double[sizes.length];
        for (int i = 0; i < sizes.length; i++) {
            Sizes own = sizes[i];
            for (int k = 0; k < own.places.length; k++) {
                estimates[i] += own.amounts[k] * remaining[own.places[k]];
            }
        }
        return estimates;
    }

    private Solution alone(double[] column) {
        return solution(column, level(column), column, 0);
    }

    /** The two parts of a curve move the same way, or else there is only the first. */
    private Solution together(double[] slow, double[] fast) {
        double cross = product(slow, fast);
        double determinant = product(slow, slow) * product(fast, fast) - cross * cross;
        double first = (product(slow, actual) * product(fast, fast) - product(fast, actual) * cross) / determinant;
        double second = (product(fast, actual) * product(slow, slow) - product(slow, actual) * cross) / determinant;
        return first * second > 0 && Double.isFinite(first * second)
                ? solution(slow, first, fast, second)
                : alone(slow);
    }

    private double[] only(boolean ofRow, double[] column) {
        double[] part = new double[column.length];
        Arrays.setAll(part, i -> movements.get(i).ofRow() == ofRow ? column[i] : 0);
        return part;
    }

    private double level(double[] column) {
        double square = product(column, column);
        return square > 0 ? product(column, actual) / square : 0;
    }

    private Solution solution(double[] first, double firstLevel, double[] second, double secondLevel) {
        double misfit = 0;
        for (int i = 0; i < actual.length; i++) {
            double difference = actual[i] - firstLevel * first[i] - secondLevel * second[i];
            misfit += weights[i] * difference * difference;
        }
        return new Solution(firstLevel, secondLevel, misfit);
    }

    private double product(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += weights[i] * one[i] * other[i];
        }
        return sum;
    }

    /** One over each movement's usual size: that of an exponential curve through their sizes, whatever their signs. */
    private double[] weights() {
        double[] clock = clock(1);
        double[] observed = DoubleStream.of(actual).map(Math::abs).toArray();
        double[] shape = estimates(
                clock, least(decay -> -likelihood(observed, estimates(clock, decay)), SLOWEST, FASTEST, 1e-2));
        double overall = total(observed) > 0 ? total(observed) / total(shape) : 1;
        double ofRow = total(only(true, observed)) / total(only(true, shape));
        double ofTriangle = total(only(false, observed)) / total(only(false, shape));
        double[] inverse = new double[shape.length];
        for (int i = 0; i < shape.length; i++) {
            Movement movement = movements.get(i);
            double usual = shape[i] * Math.max(LEAST_SIZE * overall, movement.ofRow() ? ofRow : ofTriangle);
            inverse[i] = usual > 0 ? movement.emphasis() / usual : 0;
        }
        return inverse;
    }

    /** Poisson's, at the level that matches the total. */
    private static double likelihood(double[] observed, double[] shape) {
        double whole = total(shape);
        double sum = 0;
        for (int i = 0; i < shape.length; i++) {
            sum += shape[i] > 0 ? observed[i] * StrictMath.log(shape[i] / whole) : 0;
        }
        return sum;
    }

    private static double total(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** By golden section, in logarithms, to within that share. */
    private static double least(DoubleUnaryOperator function, double from, double to, double precision) {
        double low = StrictMath.log(from);
        double high = StrictMath.log(to);
        double best = low + GOLDEN * (high - low);
        double value = function.applyAsDouble(StrictMath.exp(best));
        while (high - low > precision) {
            boolean upwards = high - best > best - low;
            double tried = best + GOLDEN * (upwards ? high - best : low - best);
            double other = function.applyAsDouble(StrictMath.exp(tried));
            boolean better = other < value;
            // The worse of the two points becomes the bound on its side.
            double worse = better ? best : tried;
            if (better == upwards) {
                low = worse;
            } else {
                high = worse;
            }
            best = better ? tried : best;
            value = better ? other : value;
        }
        return StrictMath.exp(best);
    }
}
