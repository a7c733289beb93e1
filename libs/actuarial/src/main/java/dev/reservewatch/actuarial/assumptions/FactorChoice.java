package dev.reservewatch.actuarial.assumptions;

import org.jspecify.annotations.Nullable;

/** Where the factor for one age comes from. */
public sealed interface FactorChoice {

    /** The user's own value. */
    record Given(double factor) implements FactorChoice {
        public Given {
            Checks.factor("a factor", factor);
        }
    }

    /** The fitted curve's value. */
    record Fitted() implements FactorChoice {}

    /**
     * An average of the link ratios.
     *
     * @param periods how many of the latest ratios count, or null for all
     */
    record Averaged(Average average, @Nullable Integer periods, boolean excludeHighLow) implements FactorChoice {
        public static final Averaged DEFAULT = new Averaged(Average.VOLUME, null, false);

        public Averaged {
            Checks.between("periods", periods, 1, 10_000);
        }
    }
}
