package dev.reservewatch.formats.reading.spelling;

/** What a column holds. A mapping file names these. */
public enum Role {
    SEGMENT,
    ORIGIN,
    ORIGIN_END,
    VALUATION,
    AGE,
    /** An age or a valuation, as each value shows. */
    DEVELOPMENT,
    /** A bare year or date: the origin if there is no other, and else the valuation. */
    TIME,
    /** The name of the measure that the value column holds. */
    FIELD,
    VALUE,
    CLAIM,
    /** The date of a claim's transaction. */
    TRANSACTION,
    PAID,
    REPORTED,
    /** With or without IBNR. */
    INCURRED,
    CASE,
    IBNR,
    BOOKED,
    PREMIUM,
    EXPOSURE,
    REPORTED_COUNT,
    CLOSED_COUNT,
    OPEN_COUNT,
    GROUND_UP,
    LIMITED_TO_ATTACHMENT,
    LIMITED_TO_EXHAUSTION,
    LARGE_LOSSES,
    ABOVE_DATA_LIMIT,
    LARGE_COUNT,
    DETRENDED_LAYER,
    IGNORE;

    public boolean isMeasure() {
        return compareTo(PAID) >= 0 && this != IGNORE;
    }

    /** Whether it builds up from movements, as opposed to being a balance. */
    public boolean accumulates() {
        return this == PAID || this == REPORTED || this == INCURRED || this == REPORTED_COUNT || this == CLOSED_COUNT;
    }

    /** Whether it belongs to an origin and needs no date. */
    public boolean isVolume() {
        return this == PREMIUM || this == EXPOSURE;
    }
}
