package dev.reservewatch.report.book;

import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.formats.writing.Percentiles;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of the ranges of totals.
 *
 * @param correlation between any two segments, in place of those in their assumptions
 */
public record RangeRequest(
        Percentiles percentiles, @Nullable Double correlation) {

    public static final RangeRequest NONE = new RangeRequest(Percentiles.NONE, null);

    TotalRange applyTo(TotalRange own) {
        return correlation == null ? own : own.withCorrelation(correlation);
    }
}
