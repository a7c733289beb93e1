package dev.reservewatch.actuarial.assumptions;

/** How link ratios are combined into a factor. */
public enum Average {
    /** The sum of the later amounts over the sum of the earlier ones. */
    VOLUME,
    SIMPLE,
    /** Least squares through zero. */
    REGRESSION,
    GEOMETRIC
}
