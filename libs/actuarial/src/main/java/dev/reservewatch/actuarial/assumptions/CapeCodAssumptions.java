package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * How Cape Cod weighs the origins.
 *
 * @param decay the weight of an origin one year away, or null for the method's own default
 * @param trend yearly growth of losses
 */
public record CapeCodAssumptions(@Nullable Double decay, double trend) {
    public static final CapeCodAssumptions DEFAULT = new CapeCodAssumptions(null, 0);

    public CapeCodAssumptions {
        Checks.between("decay", decay, 0, 1);
        Checks.trend("trend", trend);
    }
}
