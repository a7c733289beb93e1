package dev.reservewatch.actuarial.assumptions;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is held for risk beyond the estimate, in at most one of three ways.
 *
 * @param confidence the percentile of the selected range up to which it reaches
 * @param costOfCapital a yearly rate, on the capital that the reserve will need until it has run off
 * @param amount as booked
 * @param multiple of the one-year error that is held as capital
 */
public record MarginAssumptions(
        @Nullable Double confidence,
        @Nullable Double costOfCapital,
        @Nullable Double amount,
        double multiple,
        Capital capital) {
    public static final MarginAssumptions NONE = new MarginAssumptions(null, null, null, 3, Capital.RUN_OFF);

    /** How the capital of later years is found. */
    public enum Capital {
        /** From each year's own error. */
        RUN_OFF,
        /** The first year's, in proportion to the reserve that is left. */
        PROPORTIONAL
    }

    public MarginAssumptions {
        Checks.between("confidence, a fraction such as 0.75,", confidence, 0.5, 0.999);
        Checks.between("costOfCapital, a fraction such as 0.06,", costOfCapital, 0, 0.5);
        Checks.between("amount", amount, 0, 1e18);
        Checks.between("multiple", multiple, 0, 20);
        if (Stream.of(confidence, costOfCapital, amount)
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new IllegalArgumentException(
                    "give one of confidence, costOfCapital and amount, and null for one that the defaults set");
        }
    }
}
