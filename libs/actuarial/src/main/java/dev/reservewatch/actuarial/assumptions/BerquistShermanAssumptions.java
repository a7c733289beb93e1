package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * How Berquist and Sherman's method restates the history.
 *
 * @param interpolation of paid losses between two closed counts
 * @param trend yearly, of the average case reserve; or null for that of the claims' severity
 */
public record BerquistShermanAssumptions(
        Adjustment adjust,
        Interpolation interpolation,
        @Nullable Double trend) {
    public static final BerquistShermanAssumptions DEFAULT =
            new BerquistShermanAssumptions(Adjustment.BOTH, Interpolation.EXPONENTIAL, null);

    /** What is brought to the level of the latest diagonal. */
    public enum Adjustment {
        SETTLEMENT_RATE,
        CASE_ADEQUACY,
        BOTH
    }

    /** How paid losses grow as claims close. */
    public enum Interpolation {
        EXPONENTIAL,
        LINEAR
    }

    public BerquistShermanAssumptions {
        Checks.trend("trend", trend);
    }
}
