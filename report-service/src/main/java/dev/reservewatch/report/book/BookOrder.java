package dev.reservewatch.report.book;

/** The orders in which the book can be listed. Each has its more useful direction first. */
public enum BookOrder {
    ALERTS,
    SEGMENT,
    VALUATION,
    UNPAID,
    MOVEMENT,
    BOOKED,
    SHORTFALL;

    public boolean descends(boolean reversed) {
        boolean largestFirst = this != SEGMENT;
        return largestFirst != reversed;
    }
}
