package dev.reservewatch.actuarial.diagnostic;

import dev.reservewatch.actuarial.triangle.Origin;

/**
 * One cell of a diagnostic.
 *
 * @param latest whether it is on the latest diagonal
 * @param departure 1 or -1 where it is unusually high or low, and otherwise 0
 */
public record Reading(Origin origin, int age, double value, boolean latest, int departure) {}
