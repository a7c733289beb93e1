package dev.reservewatch.actuarial.development;

import org.hipparchus.analysis.solvers.BrentSolver;

/** The share developed at ages that the triangle does not measure. */
final class Interpolation {
    private static final double SLOWEST_RATE = 1e-4;
    private static final double FASTEST_RATE = 1e3;

    private Interpolation() {}

    /** Once an origin is fully earned, what remains to emerge decays exponentially. Otherwise, a straight line. */
    static double between(double previous, double next, double fraction, boolean fullyEarned) {
        double remainingRatio = (1 - next) / (1 - previous);
        if (fullyEarned && remainingRatio > 0 && remainingRatio < 1) {
            return 1 - (1 - previous) * StrictMath.pow(remainingRatio, fraction);
        }
        return previous + (next - previous) * fraction;
    }

    /**
     * Claims occur evenly through the origin and emerge after an exponential lag, whose rate reproduces the first
     * known share. A slow line then grows with the square of its age, and an instant one in proportion to it.
     */
    static double beforeFirstAge(int age, int firstAge, double firstShare, int originMonths) {
        if (!Double.isFinite(firstShare)) {
            return firstShare;
        }
        double rate;
        if (firstShare <= emerged(firstAge, SLOWEST_RATE, originMonths)) {
            rate = SLOWEST_RATE;
        } else if (firstShare >= emerged(firstAge, FASTEST_RATE, originMonths)) {
            rate = FASTEST_RATE;
        } else {
            rate = new BrentSolver(1e-13, 1e-13)
                    .solve(1000, r -> emerged(firstAge, r, originMonths) - firstShare, SLOWEST_RATE, FASTEST_RATE);
        }
        return firstShare * emerged(age, rate, originMonths) / emerged(firstAge, rate, originMonths);
    }

    // The first grid age is never past the origin's end, so claims are still occurring throughout.
    private static double emerged(int age, double rate, int originMonths) {
        return (age + StrictMath.expm1(-rate * age) / rate) / originMonths;
    }
}
