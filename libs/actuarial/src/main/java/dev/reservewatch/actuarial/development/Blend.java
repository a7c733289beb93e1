package dev.reservewatch.actuarial.development;

import org.jspecify.annotations.Nullable;

/**
 * A segment's own figure and its benchmark's, weighed together.
 *
 * @param own null where the segment has none that could be used
 * @param weight of the segment's own
 */
public record Blend(@Nullable Double own, double benchmark, double weight) {

    public double result() {
        return own == null || weight == 0 ? benchmark : weight * own + (1 - weight) * benchmark;
    }
}
