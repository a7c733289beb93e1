package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * The over-dispersed Poisson bootstrap.
 *
 * @param trials or null to leave the bootstrap out of a run that does not name it
 */
public record BootstrapAssumptions(@Nullable Integer trials, Residuals residuals) {
    public static final BootstrapAssumptions DEFAULT = new BootstrapAssumptions(null, Residuals.HAT);

    /** How residuals are scaled for the parameters fitted: each by its leverage, or all by the degrees of freedom. */
    public enum Residuals {
        HAT,
        DOF
    }

    public BootstrapAssumptions {
        Checks.between("trials", trials, 100, 1_000_000);
    }
}
