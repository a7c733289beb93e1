package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Outcome;

/** A way to estimate ultimates. It reads only the study, so the same inputs always give the same answer. */
public interface ReservingMethod {

    /** The name in results, flags and routes. */
    String name();

    Outcome<Projection> project(Study study);

    /** The record that holds its working, which says what each figure is even where only the JSON was kept. */
    Class<? extends Working> workingType();

    /** Whether a run includes it without being asked to by name. */
    default boolean isWanted(Study study) {
        return true;
    }

    /** Whether its working holds simulated ranges, which are results in their own right. */
    default boolean simulates() {
        return false;
    }

    /** Whether the unpaid is the paid pattern's own projection, so that its payments may fall as well as rise. */
    default boolean followsPaidPattern() {
        return false;
    }
}
