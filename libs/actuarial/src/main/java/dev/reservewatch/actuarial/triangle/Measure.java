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
    CLOSED_COUNT;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** The measure's column in the canonical table. */
    public String label() {
        return label;
    }
}
