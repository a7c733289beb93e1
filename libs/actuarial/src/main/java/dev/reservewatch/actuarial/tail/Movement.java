package dev.reservewatch.actuarial.tail;

import java.util.SortedMap;

/**
 * A year's development, of one year's origins or of the prior row.
 *
 * @param sizes by age: the losses that pass that age, where they enter, and the negative of them where they leave
 * @param emphasis the weight that the assumptions give it, which is 1 unless they say otherwise
 */
record Movement(
        boolean ofRow, int fromMonth, int toMonth, double actual, SortedMap<Integer, Double> sizes, double emphasis) {
    /** Adds an origin of that size, which develops between two ages. */
    static void pass(SortedMap<Integer, Double> sizes, double size, int fromAge, int toAge) {
        sizes.merge(fromAge, size, Double::sum);
        sizes.merge(toAge, -size, Double::sum);
    }
}
