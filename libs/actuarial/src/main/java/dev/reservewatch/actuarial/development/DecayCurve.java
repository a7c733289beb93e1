package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Factors that tend to 1: {@code 1 + level * exp(slope * x)}, where x is the position on the axis or its logarithm.
 * The level is negative for a quantity that falls.
 *
 * @param fittedAges the ages whose factors it was fitted to
 */
public record DecayCurve(Shape shape, double level, double slope, List<Integer> fittedAges, CurveAxis axis) {

    /** Below this, the logarithm of (factor - 1) is mostly rounding. */
    private static final double LEAST_FACTOR = 1.00001;

    /** Equal factors fit a slope of zero, give or take the last bit. */
    private static final double LEAST_DECAY = 1e-9;

    /** The axis against which ln(factor - 1) is a straight line. */
    public enum Shape {
        EXPONENTIAL,
        INVERSE_POWER;

        double axis(double period) {
            return this == EXPONENTIAL ? period : StrictMath.log(period);
        }
    }

    public DecayCurve {
        fittedAges = List.copyOf(fittedAges);
    }

    /**
     * Least squares on each year's development. It is factor by factor where the triangle does not yet show two years,
     * and for a tail that is named after its curve, which is the textbook's.
     */
    public static Outcome<DecayCurve> fit(
            LinkRatios ratios, TailAssumptions tail, Quantity.Course course, Rules rules) {
        CurveAxis yearly = CurveAxis.byYear(ratios);
        boolean textbook = tail.method() == TailMethod.EXPONENTIAL || tail.method() == TailMethod.INVERSE_POWER;
        boolean byYear = rules.spansOfTime()
                && !textbook
                && yearly.factors(ratios, List.of()).size() >= 2;
        return fit(ratios, tail, course, byYear ? yearly : CurveAxis.BY_FACTOR);
    }

    /** Only factors above 1 count, or those under 1 for a quantity that falls. They keep their true ages. */
    private static Outcome<DecayCurve> fit(
            LinkRatios ratios, TailAssumptions tail, Quantity.Course course, CurveAxis axis) {
        boolean falls = course == Quantity.Course.FALLING;
        Shape shape = tail.method() == TailMethod.INVERSE_POWER ? Shape.INVERSE_POWER : Shape.EXPONENTIAL;
        SimpleRegression line = new SimpleRegression();
        List<Integer> ages = new ArrayList<>();
        axis.factors(ratios, tail.exclude()).tailMap(tail.fitFrom()).forEach((age, factor) -> {
            if (falls ? factor > 0 && factor < 1 / LEAST_FACTOR : factor > LEAST_FACTOR) {
                line.addData(
                        shape.axis(axis.position(ratios.grid().period(age))), StrictMath.log(Math.abs(factor - 1)));
                ages.add(age);
            }
        });
        if (ages.size() < 2) {
            return Outcome.declined("A curve needs two factors " + (falls ? "under" : "above") + " 1 to fit, and has "
                    + ages.size() + ".");
        }
        double level = StrictMath.exp(line.getIntercept());
        if (line.getSlope() > -LEAST_DECAY || !Double.isFinite(level)) {
            return Outcome.declined("The factors do not decay, so no curve fits them.");
        }
        return Outcome.of(new DecayCurve(shape, falls ? -level : level, line.getSlope(), ages, axis));
    }

    /** The factor over one step of the grid. The steps of a span share its factor, in logarithms, as the curve decays. */
    public double factor(double period) {
        if (axis.steps() == 1) {
            return 1 + level * unitDevelopment(period);
        }
        double start = period - axis.stepsInto(period);
        double whole = 0;
        for (int step = 0; step < axis.steps(); step++) {
            whole += unitDevelopment(start + step);
        }
        return whole == 0
                ? 1
                : StrictMath.pow(Math.max(0, 1 + level * unitDevelopment(start)), unitDevelopment(period) / whole);
    }

    /** The development in a span from that period, for each unit of level. */
    public double unitDevelopment(double period) {
        return StrictMath.exp(slope * shape.axis(axis.position(period)));
    }

    public DecayCurve withLevel(double other) {
        return new DecayCurve(shape, other, slope, fittedAges, axis);
    }
}
