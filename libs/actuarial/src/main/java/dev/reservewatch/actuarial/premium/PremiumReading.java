package dev.reservewatch.actuarial.premium;

/**
 * What a premium that was stated before its origin's end is taken to stand for.
 *
 * @param toDate whether it is earned to date; or else the whole period's
 * @param guessed whether neither the assumptions nor the premium's history settle it
 */
public record PremiumReading(boolean toDate, boolean guessed) {}
