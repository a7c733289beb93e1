package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.Numbers;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One method's estimate for one segment, beside what emerged.
 *
 * @param estimate null if the method declined
 */
public record Trial(
        String segment,
        LocalDate valuation,
        String method,
        @Nullable Double estimate,
        double actual) {
    /** Infinite for a miss: a refusal, or an estimate of the wrong sign. */
    double logError() {
        double ratio = estimate == null ? 0 : estimate / actual;
        return ratio > 0 ? Math.abs(StrictMath.log(ratio)) : Double.POSITIVE_INFINITY;
    }

    /** The absolute logarithm of estimate over actual; null for a miss. */
    public @Nullable Double absoluteLogError() {
        return Numbers.orNull(logError());
    }

    /** Horowitz's band, which is the same in both directions as a ratio. */
    boolean isWithin(double ratio) {
        return logError() <= StrictMath.log(ratio);
    }
}
