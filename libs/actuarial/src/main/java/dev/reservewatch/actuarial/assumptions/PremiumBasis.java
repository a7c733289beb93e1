package dev.reservewatch.actuarial.assumptions;

/** What the premium of an origin that has not yet ended stands for. */
public enum PremiumBasis {
    /** Whichever of the other two the premium's history shows, or else its size suggests. */
    AUTO,
    EARNED_TO_DATE,
    WHOLE_ORIGIN
}
