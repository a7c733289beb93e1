package dev.reservewatch.actuarial.range;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;

/**
 * One method's ranges of what is unpaid.
 *
 * @param cohorts those that have one
 * @param notes on what they rest on or leave out
 */
public record Ranges(Map<Cohort, Range> cohorts, Optional<Range> total, List<Note> notes) {

    private static final Note WHOLE_ONLY =
            Note.remark("The range is known only for the whole period, so it is left blank.");

    /** For a model of whole origins. Each function is given the unpaid. */
    public static Ranges ofOrigins(
            List<Reserve> reserves, BiFunction<Origin, Double, Range> ofOrigin, DoubleFunction<Range> ofTotal) {
        Map<Cohort, Range> ranges = new HashMap<>();
        for (Reserve reserve : reserves) {
            if (reserve.cohort() instanceof Origin origin && !reserve.isCut()) {
                ranges.put(origin, ofOrigin.apply(origin, reserve.unpaid()));
            }
        }
        return reserves.stream().anyMatch(Reserve::isCut)
                ? new Ranges(ranges, Optional.empty(), List.of(WHOLE_ONLY))
                : new Ranges(ranges, Optional.of(ofTotal.apply(Reserve.total(reserves))), List.of());
    }
}
