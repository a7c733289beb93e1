package dev.reservewatch.actuarial.growth;

import dev.reservewatch.actuarial.assumptions.ClarkAssumptions;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** A share of ultimate at each age, with its first and second derivatives in the logarithms of omega and theta. */
final class GrowthCurve {
    private static final DSFactory TWO_PARAMETERS = new DSFactory(2, 2);

    static final DerivativeStructure ZERO = TWO_PARAMETERS.constant(0);

    private final ClarkAssumptions.Curve shape;
    private final int originMonths;
    private final DerivativeStructure omega;
    private final DerivativeStructure logOmega;
    private final DerivativeStructure logTheta;
    private final Map<Integer, DerivativeStructure> remaining = new HashMap<>();

    GrowthCurve(ClarkAssumptions.Curve shape, int originMonths, double logOmega, double logTheta) {
        this.shape = shape;
        this.originMonths = originMonths;
        this.logOmega = TWO_PARAMETERS.variable(0, logOmega);
        this.logTheta = TWO_PARAMETERS.variable(1, logTheta);
        this.omega = this.logOmega.exp();
    }

    GrowthCurve movedBy(RealVector step) {
        return new GrowthCurve(
                shape, originMonths, logOmega.getValue() + step.getEntry(0), logTheta.getValue() + step.getEntry(1));
    }

    double omega() {
        return omega.getValue();
    }

    double theta() {
        return StrictMath.exp(logTheta.getValue());
    }

    /** The share that emerges between two ages, or from one age on for ever. */
    DerivativeStructure between(int from, @Nullable Integer to) {
        return to == null ? remaining(from) : remaining(from).subtract(remaining(Math.max(from, to)));
    }

    /** Time runs from the mean date of the accidents so far, and the months that have not passed are all to come. */
    private DerivativeStructure remaining(int age) {
        if (age == 0) {
            return ZERO.add(1);
        }
        return remaining.computeIfAbsent(age, added -> {
            double passed = Math.min(age, originMonths);
            DerivativeStructure power = logTheta.negate()
                    .add(StrictMath.log(age - passed / 2))
                    .multiply(omega)
                    .exp();
            DerivativeStructure left = switch (shape) {
                case LOG_LOGISTIC -> power.add(1).reciprocal();
                case WEIBULL -> power.negate().exp();
            };
            return left.multiply(passed / originMonths).add(1 - passed / originMonths);
        });
    }

    static RealVector gradient(DerivativeStructure value) {
        return new ArrayRealVector(new double[] {value.getPartialDerivative(1, 0), value.getPartialDerivative(0, 1)});
    }

    static RealMatrix hessian(DerivativeStructure value) {
        double mixed = value.getPartialDerivative(1, 1);
        return MatrixUtils.createRealMatrix(new double[][] {
            {value.getPartialDerivative(2, 0), mixed}, {mixed, value.getPartialDerivative(0, 2)}
        });
    }
}
