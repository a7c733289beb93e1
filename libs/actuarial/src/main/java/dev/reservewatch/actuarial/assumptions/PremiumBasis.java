package dev.reservewatch.actuarial.assumptions;

/** What the premium of an origin that has not yet ended stands for. */
public enum PremiumBasis {
    /** Whichever of the other two is closer to the origin before. */
    AUTO,
    EARNED_TO_DATE,
    WHOLE_ORIGIN
}
