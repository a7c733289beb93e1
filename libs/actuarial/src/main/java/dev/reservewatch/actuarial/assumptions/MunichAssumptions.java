package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * Choices for the Munich chain ladder.
 *
 * @param lastSigma for a step with only one link ratio, or null to extrapolate it as Mack's method does
 */
public record MunichAssumptions(@Nullable Double lastSigma) {
    public static final MunichAssumptions DEFAULT = new MunichAssumptions(null);

    public MunichAssumptions {
        Checks.between("lastSigma", lastSigma, 0, 1e12);
    }
}
