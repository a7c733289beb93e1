package dev.reservewatch.formats.reading.measures;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.formats.reading.dating.DatedAmounts;
import dev.reservewatch.formats.reading.spelling.Role;
import dev.reservewatch.formats.reading.stated.StatedAmount;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What all of a file's segments show together, since a heading means the same in each of them. */
record Evidence(Collection<DatedAmounts> segments) {
    /** One amount of a role, beside the others of its segment. */
    record Observation(DatedAmounts segment, Cohort cohort, int month, BigDecimal amount) {
        /** Another role's amount in the same cell. */
        Optional<BigDecimal> beside(Role role) {
            return segment.at(role, cohort, month);
        }
    }

    /** The first amount of a role in each segment that has one. */
    Stream<StatedAmount> firstOfEach(Role role) {
        return segments.stream().flatMap(segment -> segment.first(role).stream());
    }

    Optional<StatedAmount> first(Role role) {
        return firstOfEach(role).findFirst();
    }

    boolean has(Role role) {
        return first(role).isPresent();
    }

    /** The outcome for each amount of a role to which the test applies. */
    List<Boolean> test(Role role, Function<Observation, Optional<Boolean>> test) {
        List<Boolean> outcomes = new ArrayList<>();
        for (DatedAmounts segment : segments) {
            segment.rows(role)
                    .forEach((cohort, row) -> row.forEach(
                            (month, entry) -> test.apply(new Observation(segment, cohort, month, entry.amount()))
                                    .ifPresent(outcomes::add)));
        }
        return outcomes;
    }
}
