package dev.reservewatch.actuarial.run;

import org.jspecify.annotations.Nullable;

/**
 * One row of results. A figure that is unknown or declined is null, and every other is finite.
 *
 * @param origin an origin, {@code prior} or {@code total}
 */
public record Line(
        String origin,
        @Nullable Double paid,
        @Nullable Double reported,
        @Nullable Double ultimate,
        @Nullable Double stdError,
        String note) {

    public static final String TOTAL = "total";

    public Line {
        checkFinite(origin, paid);
        checkFinite(origin, reported);
        checkFinite(origin, ultimate);
        checkFinite(origin, stdError);
    }

    private static void checkFinite(String origin, @Nullable Double figure) {
        if (figure != null && !Double.isFinite(figure)) {
            throw new IllegalArgumentException("figures must be finite, but " + origin + " has " + figure);
        }
    }

    /** If so, the note gives the reason. */
    public boolean declined() {
        return ultimate == null;
    }

    public @Nullable Double unpaid() {
        return ultimate == null || paid == null ? null : ultimate - paid;
    }

    public @Nullable Double ibnr() {
        return ultimate == null || reported == null ? null : ultimate - reported;
    }
}
