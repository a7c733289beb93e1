package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/**
 * Yearly inflation by calendar period, for the models of the increments.
 *
 * @param past for the models that do not measure it
 * @param future or null to carry on the past's
 */
public record InflationAssumptions(
        @Nullable Double past, @Nullable Double future) {
    public static final InflationAssumptions DEFAULT = new InflationAssumptions(null, null);

    public InflationAssumptions {
        Checks.trend("past", past);
        Checks.trend("future", future);
    }
}
