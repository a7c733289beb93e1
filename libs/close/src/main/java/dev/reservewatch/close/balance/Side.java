package dev.reservewatch.close.balance;

/** What is owed, and what reinsurers owe of that. Net is always the first less the second. */
public enum Side {
    GROSS,
    CEDED
}
