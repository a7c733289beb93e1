package dev.reservewatch.actuarial.assumptions;

/** How development after the triangle's last age is estimated. */
public enum TailMethod {
    /** The curve weighed with the prior row; else the curve alone; else none. */
    AUTO,
    NONE,
    CONSTANT,
    /** The oldest origin's booked ultimate over its losses. */
    BOOKED,
    EXPONENTIAL,
    INVERSE_POWER,
    /** The last year's factor, once more. */
    BONDY,
    /** The triangle's decay, at the level that best explains the prior row. */
    ALL_PRIOR;

    public boolean followsCurve() {
        return this == AUTO || this == EXPONENTIAL || this == INVERSE_POWER || this == ALL_PRIOR;
    }
}
