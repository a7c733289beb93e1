package dev.reservewatch.actuarial.assumptions;

/**
 * Choices for the generalised linear model.
 *
 * @param power of the mean, to which an increment's variance is in proportion: 1 is Poisson's, and 2 the gamma's
 */
public record GlmAssumptions(double power) {
    public static final GlmAssumptions DEFAULT = new GlmAssumptions(1);

    public GlmAssumptions {
        Checks.between("power", power, 1, 2);
    }
}
