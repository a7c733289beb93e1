package dev.reservewatch.actuarial.backtest;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Range;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One method's range for one segment, beside what came of the reserve.
 *
 * @param reserve the size of the segment as it was known then: its booked unpaid, or else its selected
 * @param estimate null if the method declined
 * @param range null if it gave none
 */
public record RangeTrial(
        String segment,
        String method,
        Horizon horizon,
        double reserve,
        @Nullable Double estimate,
        @Nullable Range range,
        double actual) {

    /** The chance that the range gave to an outcome no greater than the actual. */
    public OptionalDouble level() {
        if (range == null) {
            return OptionalDouble.empty();
        }
        // A range of no width that is met exactly has no side that it missed on.
        return OptionalDouble.of(range.at(0.01) == actual && range.at(0.99) == actual ? 0.5 : range.levelOf(actual));
    }

    /** Of the central 90%, over the estimate. */
    double width() {
        Range made = requireNonNull(range);
        return estimate == null || estimate == 0
                ? Double.POSITIVE_INFINITY
                : (made.at(0.95) - made.at(0.05)) / Math.abs(estimate);
    }
}
