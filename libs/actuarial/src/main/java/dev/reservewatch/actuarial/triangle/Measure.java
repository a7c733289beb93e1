package dev.reservewatch.actuarial.triangle;

import java.util.Locale;

/** What a cell can hold. Every amount is cumulative at its valuation date. */
public enum Measure {
    PAID,
    /** Paid plus case reserves. */
    REPORTED,
    /** The carried ultimate. */
    BOOKED,
    PREMIUM,
    EXPOSURE,
    REPORTED_COUNT,
    CLOSED_COUNT,

    // The rest describe a layer's reported claims.
    GROUND_UP,
    LIMITED_TO_ATTACHMENT,
    /** Limited to the attachment plus the limit. */
    LIMITED_TO_EXHAUSTION,
    /** In the newest origin's layer, detrended to each older origin. */
    DETRENDED_LAYER,
    /** The whole of each claim that is over the data limit. */
    LARGE_LOSSES,
    ABOVE_DATA_LIMIT,
    /** Claims over the count limit. */
    LARGE_COUNT;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The measure's column in the canonical table. */
    public String label() {
        return label;
    }
}
