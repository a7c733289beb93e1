package dev.reservewatch.actuarial.counts;

import dev.reservewatch.actuarial.triangle.Origin;

/**
 * One origin's losses and counts at one age.
 *
 * @param reported NaN if the reported losses are not known
 * @param claims how many have been reported
 */
record ClaimCell(Origin origin, int age, double paid, double reported, double claims, double closed) {
    double open() {
        return claims - closed;
    }

    /** NaN unless there are open claims and reported losses. */
    double averageCase() {
        return open() > 0 ? (reported - paid) / open() : Double.NaN;
    }

    int month() {
        return origin.monthAtAge(age);
    }
}
