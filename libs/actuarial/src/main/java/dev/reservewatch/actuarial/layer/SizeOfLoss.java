package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;

import dev.reservewatch.actuarial.Figure;
import org.hipparchus.special.Erf;

/** A distribution of large claims. Only ratios of its survival function have meaning, since it starts at a data limit. */
public sealed interface SizeOfLoss {
    /** The logarithm of the chance of exceeding that size, give or take a constant. */
    double logSurvival(double size);

    double logDensity(double size);

    /** The mean loss up to {@code top} above {@code bottom}, of a claim that exceeds the bottom. */
    double severity(double bottom, double top);

    /** The size that is exceeded by that share of the claims over {@code bottom}. */
    double exceededBy(double share, double bottom);

    /** The chance that a claim over {@code bottom} is also over {@code size}. */
    default double over(double size, double bottom) {
        return StrictMath.exp(logSurvival(size) - logSurvival(bottom));
    }

    /** With no scale, it is the one-parameter Pareto. */
    record Pareto(
            @Figure(kind = STATISTIC, label = "Shape") double q,
            @Figure(kind = AMOUNT, label = "Scale") double b) implements SizeOfLoss {
        @Override
        public double logSurvival(double size) {
            return -q * StrictMath.log(size + b);
        }

        @Override
        public double logDensity(double size) {
            return StrictMath.log(q) - (q + 1) * StrictMath.log(size + b);
        }

        @Override
        public double severity(double bottom, double top) {
            double span = StrictMath.log((top + b) / (bottom + b));
            return (bottom + b) * (q == 1 ? span : -StrictMath.expm1((1 - q) * span) / (q - 1));
        }

        @Override
        public double exceededBy(double share, double bottom) {
            return (bottom + b) * StrictMath.pow(share, -1 / q) - b;
        }
    }

    /** The logarithm of the size is normal. */
    record Lognormal(
            @Figure(kind = STATISTIC, label = "Mu") double mu,
            @Figure(kind = STATISTIC, label = "Sigma") double sigma) implements SizeOfLoss {
        private static double upperTail(double z) {
            return Erf.erfc(z / Math.sqrt(2)) / 2;
        }

        private double z(double size) {
            return (StrictMath.log(size) - mu) / sigma;
        }

        @Override
        public double logSurvival(double size) {
            return StrictMath.log(upperTail(z(size)));
        }

        @Override
        public double logDensity(double size) {
            return -z(size) * z(size) / 2 - StrictMath.log(size * sigma * Math.sqrt(2 * Math.PI));
        }

        @Override
        public double severity(double bottom, double top) {
            return (excess(bottom) - excess(top)) / upperTail(z(bottom));
        }

        private double excess(double size) {
            return StrictMath.exp(mu + sigma * sigma / 2) * upperTail(z(size) - sigma) - size * upperTail(z(size));
        }

        @Override
        public double exceededBy(double share, double bottom) {
            return StrictMath.exp(mu + sigma * Math.sqrt(2) * Erf.erfcInv(2 * share * upperTail(z(bottom))));
        }
    }
}
