package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * Choices for Clark's growth curves.
 *
 * @param maxAge at which development stops, or null for never
 */
public record ClarkAssumptions(Curve curve, @Nullable Integer maxAge) {
    public static final ClarkAssumptions DEFAULT = new ClarkAssumptions(Curve.LOG_LOGISTIC, null);

    /** The shape of the growth. */
    public enum Curve {
        LOG_LOGISTIC,
        WEIBULL
    }

    public ClarkAssumptions {
        Checks.age("maxAge", maxAge);
    }
}
