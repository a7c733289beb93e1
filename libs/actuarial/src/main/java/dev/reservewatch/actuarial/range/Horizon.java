package dev.reservewatch.actuarial.range;

/** When a reserve is judged. */
public enum Horizon {
    /** When the last claim is paid. */
    ULTIMATE,
    /** A year on, by that year's payments and the reserve that is then estimated for the same origins. */
    ONE_YEAR
}
