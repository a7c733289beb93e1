package dev.reservewatch.actuarial.assumptions;

/** Whose losses a segment holds. */
public enum View {
    GROSS,
    CEDED,
    NET
}
