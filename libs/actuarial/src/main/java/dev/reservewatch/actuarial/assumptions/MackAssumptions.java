package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * What Mack's model cannot measure.
 *
 * @param tailSigma or null to read it from the trend of the others, as with {@code tailError}
 * @param tailError the standard error of the tail factor
 */
public record MackAssumptions(
        LastSigma lastSigma,
        @Nullable Double tailSigma,
        @Nullable Double tailError) {
    public static final MackAssumptions DEFAULT = new MackAssumptions(LastSigma.MACK, null, null);

    /** The rule for an age with fewer than two link ratios. */
    public enum LastSigma {
        MACK,
        LOG_LINEAR
    }

    public MackAssumptions {
        Checks.between("tailSigma", tailSigma, 0, 1e12);
        Checks.between("tailError", tailError, 0, 1e3);
    }
}
