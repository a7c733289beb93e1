package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * Factors that tend to 1: {@code 1 + level * exp(slope * x)}, where x is the period or its logarithm. The level is
 * negative for a quantity that falls.
 *
 * @param fittedAges the ages whose factors it was fitted to
 */
public record DecayCurve(Shape shape, double level, double slope, List<Integer> fittedAges) {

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

    /** Least squares on the averages above 1, or under 1 for a quantity that falls. The rest are skipped, and these keep their true ages. */
    public static Outcome<DecayCurve> fit(LinkRatios ratios, TailAssumptions tail, Quantity.Course course) {
        boolean falls = course == Quantity.Course.FALLING;
        Shape shape = tail.method() == TailMethod.INVERSE_POWER ? Shape.INVERSE_POWER : Shape.EXPONENTIAL;
        SimpleRegression line = new SimpleRegression();
        List<Integer> ages = new ArrayList<>();
        for (int i = 0; i < ratios.columns().size(); i++) {
            int age = ratios.grid().age(i);
            double factor = ratios.average(i).orElse(1);
            boolean develops = falls ? factor > 0 && factor < 1 / LEAST_FACTOR : factor > LEAST_FACTOR;
            if (develops && age >= tail.fitFrom() && !tail.exclude().contains(age)) {
                line.addData(shape.axis(ratios.grid().period(age)), StrictMath.log(Math.abs(factor - 1)));
                ages.add(age);
            }
        }
        if (ages.size() < 2) {
            return Outcome.declined("A curve needs two factors " + (falls ? "under" : "above") + " 1 to fit, and has "
                    + ages.size() + ".");
        }
        double level = StrictMath.exp(line.getIntercept());
        if (line.getSlope() > -LEAST_DECAY || !Double.isFinite(level)) {
            return Outcome.declined("The factors do not decay, so no curve fits them.");
        }
        return Outcome.of(new DecayCurve(shape, falls ? -level : level, line.getSlope(), ages));
    }

    public double factor(double period) {
        return 1 + level * unitDevelopment(period);
    }

    /** The development in that period for each unit of level. */
    public double unitDevelopment(double period) {
        return StrictMath.exp(slope * shape.axis(period));
    }

    public DecayCurve withLevel(double other) {
        return new DecayCurve(shape, other, slope, fittedAges);
    }
}
