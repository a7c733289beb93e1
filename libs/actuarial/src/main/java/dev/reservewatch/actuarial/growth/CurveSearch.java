package dev.reservewatch.actuarial.growth;

import dev.reservewatch.actuarial.assumptions.ClarkAssumptions;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Finds the curve of greatest likelihood by Newton's method, damped as Levenberg's is, from the best of a few starts. */
final class CurveSearch {
    private static final double[] OMEGAS = {0.7, 1.5, 3};
    private static final double[] THETAS = {3, 12, 36, 100};
    private static final int MOST_STEPS = 100;
    private static final double LEAST_DAMPING = 1e-4;
    private static final double SETTLED = 1e-9;

    /** A shorter step is taken on trust, since the likelihood then moves by less than its rounding. */
    private static final double TRUSTED = 1e-5;

    // Beyond these the curve is a step or a straight line, and the search is running off.
    private static final double LEAST_OMEGA = 0.1;
    private static final double MOST_OMEGA = 20;
    private static final double LEAST_THETA = 0.05;
    private static final double MOST_THETA = 3_600;

    private CurveSearch() {}

    /** The likelihood is in logarithms, for each unit of the losses. Empty if it has no greatest value. */
    static Optional<GrowthCurve> best(
            ClarkAssumptions.Curve shape, int originMonths, Function<GrowthCurve, DerivativeStructure> likelihood) {
        GrowthCurve best = null;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double omega : OMEGAS) {
            for (double theta : THETAS) {
                GrowthCurve start = new GrowthCurve(shape, originMonths, StrictMath.log(omega), StrictMath.log(theta));
                double value = likelihood.apply(start).getValue();
                if (Double.isFinite(value) && value > greatest) {
                    best = start;
                    greatest = value;
                }
            }
        }
        return Optional.ofNullable(best).flatMap(start -> climb(start, likelihood));
    }

    private static Optional<GrowthCurve> climb(
            GrowthCurve start, Function<GrowthCurve, DerivativeStructure> likelihood) {
        GrowthCurve curve = start;
        DerivativeStructure height = likelihood.apply(curve);
        double damping = 0;
        for (int i = 0; i < MOST_STEPS && isInBounds(curve); i++) {
            RealVector step = step(height, damping).orElse(null);
            if (step != null) {
                GrowthCurve next = curve.movedBy(step);
                if (damping == 0 && step.getNorm() < SETTLED) {
                    return Optional.of(next);
                }
                DerivativeStructure reached = likelihood.apply(next);
                if (Double.isFinite(reached.getValue())
                        && (reached.getValue() > height.getValue() || step.getNorm() < TRUSTED)) {
                    curve = next;
                    height = reached;
                    damping = damping > LEAST_DAMPING ? damping / 10 : 0;
                    continue;
                }
            }
            damping = Math.max(LEAST_DAMPING, 10 * damping);
        }
        return Optional.empty();
    }

    /** Empty unless the damped likelihood curves downward, and the step is under one unit of the logarithms. */
    private static Optional<RealVector> step(DerivativeStructure height, double damping) {
        RealMatrix curvature =
                MatrixUtils.createRealIdentityMatrix(2).scalarMultiply(damping).subtract(GrowthCurve.hessian(height));
        try {
            return Optional.of(new CholeskyDecomposition(curvature).getSolver().solve(GrowthCurve.gradient(height)))
                    .filter(step -> step.getNorm() < 1);
        } catch (MathIllegalArgumentException notDownward) {
            return Optional.empty();
        }
    }

    private static boolean isInBounds(GrowthCurve curve) {
        return curve.omega() > LEAST_OMEGA
                && curve.omega() < MOST_OMEGA
                && curve.theta() > LEAST_THETA
                && curve.theta() < MOST_THETA;
    }
}
