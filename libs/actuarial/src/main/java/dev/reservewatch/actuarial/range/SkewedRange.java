package dev.reservewatch.actuarial.range;

import org.hipparchus.util.FastMath;

/**
 * The shape that reserves' errors have: heavier in both tails than a lognormal, and longer above than below. With a
 * normal score z, the amount is {@code centre + room × (u + √(1 + u²) - 1)}, where {@code u = scale / room × 1.6 sinh(z /
 * 1.6)}. Far out it grows only as a lognormal does, so every moment is finite.
 *
 * @param centre the median
 * @param scale how far the amount moves for each unit of score, at the centre
 * @param room the most that it can fall short of the centre by
 */
public record SkewedRange(double centre, double scale, double room) implements SmoothRange {

    /** The smaller this is, the heavier the tails. */
    private static final double TAILS = 1.6;

    @Override
    public double atScore(double score) {
        return centre + distance(stretched(score));
    }

    static double stretched(double score) {
        return TAILS * StrictMath.sinh(score / TAILS);
    }

    /** From the centre, at a score that has been {@link #stretched}. */
    double distance(double stretched) {
        if (scale == 0) {
            return 0;
        }
        double u = scale / room * stretched;
        return room * (u + u * u / (1 + Math.sqrt(1 + u * u)));
    }

    @Override
    public double scoreOf(double amount) {
        return scale == 0
                ? amount < centre ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY
                : TAILS * FastMath.asinh(straightened(amount) / scale / TAILS);
    }

    /** By how much the scale would have to be multiplied for the central range of that coverage to reach an amount. */
    public double widening(double amount, double coverage) {
        return amount == centre
                ? 0
                : Math.abs(straightened(amount)) / (scale * stretched(Normal.score((1 + coverage) / 2)));
    }

    /** An amount's distance from the centre, with the skew taken out. */
    private double straightened(double amount) {
        double ratio = 1 + (amount - centre) / room;
        return ratio > 0 ? room * (ratio - 1 / ratio) / 2 : Double.NEGATIVE_INFINITY;
    }

    public SkewedRange narrowed(double share) {
        return new SkewedRange(centre, scale * share, room);
    }
}
