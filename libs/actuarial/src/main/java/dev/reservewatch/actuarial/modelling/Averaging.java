package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import java.util.TreeMap;

/** The part of a basis's choices that carries over to other ratios than its own link ratios. */
public final class Averaging {
    private Averaging() {}

    /** The same window, exclusions and step, under that average and with no factor of the actuary's. */
    public static DevelopmentAssumptions by(Average average, DevelopmentAssumptions given) {
        return new DevelopmentAssumptions(
                average,
                given.periods(),
                given.excludeHighLow(),
                given.exclude(),
                new TreeMap<>(),
                null,
                new TreeMap<>(),
                given.step());
    }
}
