package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.triangle.Origin;

/** One origin's amounts at two ages a step apart. */
public record Link(Origin origin, double from, double to) {

    /** A ratio from zero is undefined. */
    public boolean hasRatio() {
        return from != 0;
    }

    double ratio() {
        return to / from;
    }

    /** Whether a link entered an average, and if not, why. */
    public enum Use {
        USED,
        EXCLUDED,
        FROM_ZERO,
        OUTSIDE_WINDOW,
        HIGH,
        LOW
    }
}
