package dev.reservewatch.actuarial.triangle;

import java.util.Collection;
import java.util.Optional;

/** The rule that a segment keeps one calendar, so that no claim can belong to two rows. */
public final class OriginCalendar {
    private OriginCalendar() {}

    /** Why {@code cohort} cannot share a segment with {@code origin}, if it cannot. */
    public static Optional<String> conflict(Origin origin, Cohort cohort) {
        if (cohort instanceof Origin other && other.months() != origin.months()) {
            return Optional.of("origins " + origin + " and " + other + " differ in length; a segment has one grain");
        }
        if ((cohort.lastMonth() - origin.lastMonth()) % origin.months() != 0) {
            return Optional.of(cohort + " does not end on the calendar of origin " + origin);
        }
        return Optional.empty();
    }

    /** The first conflict among the cohorts, if there is one. */
    public static Optional<String> conflict(Collection<? extends Cohort> cohorts) {
        for (Cohort first : cohorts) {
            if (first instanceof Origin origin) {
                return cohorts.stream()
                        .flatMap(other -> conflict(origin, other).stream())
                        .findFirst();
            }
        }
        return Optional.empty();
    }
}
