package dev.reservewatch.actuarial.assumptions;

/** How much of an origin that has not ended an amount is for. */
public enum Covers {
    /** The months that have passed, which are the liability. */
    EARNED,
    WHOLE
}
