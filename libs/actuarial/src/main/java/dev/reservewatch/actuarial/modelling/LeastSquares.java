package dev.reservewatch.actuarial.modelling;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealVector;

/** Weighted least squares by the normal equations, which suits a design whose rows are mostly zero. */
public final class LeastSquares {
    /** The work grows with the cube of this. It allows 200 origins and as many ages. */
    public static final int MOST_PARAMETERS = 400;

    public static final String TOO_LARGE = "The model would have over " + MOST_PARAMETERS
            + " parameters. Use longer origins, or set development.step to 12.";

    /** A pivot under this, in a matrix with ones on its diagonal, is a parameter that the others determine. */
    private static final double LEAST_PIVOT = 1e-11;

    private final double[][] normal;
    private final double[] score;

    public LeastSquares(int parameters) {
        this.normal = new double[parameters][parameters];
        this.score = new double[parameters];
    }

    public void add(double[] row, double response, double weight) {
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                score[i] += weight * row[i] * response;
                for (int j = 0; j < row.length; j++) {
                    normal[i][j] += weight * (row[i] * row[j]);
                }
            }
        }
    }

    /** Empty unless the rows determine every parameter. */
    public Optional<Solution> solve() {
        double[] scales = new double[score.length];
        Arrays.setAll(scales, i -> 1 / Math.sqrt(normal[i][i]));
        if (score.length == 0 || !Arrays.stream(scales).allMatch(scale -> scale > 0 && Double.isFinite(scale))) {
            return Optional.empty();
        }
        double[][] scaled = new double[score.length][score.length];
        for (int i = 0; i < score.length; i++) {
            for (int j = 0; j < score.length; j++) {
                scaled[i][j] = normal[i][j] * (scales[i] * scales[j]);
            }
        }
        try {
            DecompositionSolver solver =
                    new CholeskyDecomposition(new Array2DRowRealMatrix(scaled, false), 1e-12, LEAST_PIVOT).getSolver();
            return Optional.of(new Solution(solver, new ArrayRealVector(scales, false), score));
        } catch (MathIllegalArgumentException singular) {
            return Optional.empty();
        }
    }

    /** The parameters, with the inverse of the normal matrix. */
    public static final class Solution {
        private final DecompositionSolver solver;
        private final RealVector scales;
        private final double[] parameters;

        private Solution(DecompositionSolver solver, RealVector scales, double[] score) {
            this.solver = solver;
            this.scales = scales;
            this.parameters = inverseTimes(score);
        }

        public double parameter(int index) {
            return parameters[index];
        }

        /** The fitted value at a row of the design. */
        public double at(double[] row) {
            return dot(row, parameters);
        }

        public double[] inverseTimes(double[] row) {
            return solver.solve(scales.ebeMultiply(new ArrayRealVector(row, false)))
                    .ebeMultiply(scales)
                    .toArray();
        }

        /** Of the fitted value at that row, where an observation's variance is one over its weight. */
        public double variance(double[] row) {
            return dot(row, inverseTimes(row));
        }
    }

    public static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
