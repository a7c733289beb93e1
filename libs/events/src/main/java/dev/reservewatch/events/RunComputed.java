package dev.reservewatch.events;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.drift.PriorYears;
import dev.reservewatch.actuarial.range.TotalRange;
import dev.reservewatch.actuarial.run.TailRecord;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.runs.Results;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Every method's results for one revision. It carries its input, so that it can be recomputed on its own.
 *
 * @param seed of every random draw in the run
 * @param working the patterns and any simulated ranges; each other method's steps follow from the input
 * @param range of the selected liability, if it has one
 * @param unchecked why the booked reserve is not set against that range, if there is one and it is not
 * @param priorYears of the selection, if it has a total
 */
public record RunComputed(
        TriangleRevised input,
        String engineVersion,
        long seed,
        Results results,
        RawJson working,
        Profile profile,
        List<TailRecord> tails,
        List<Finding> findings,
        @Nullable TotalRange range,
        @Nullable String unchecked,
        @Nullable PriorYears priorYears)
        implements Event {
    /**
     * What the assumptions and the calendar say of the segment.
     *
     * @param nextValuation when the next diagonal is expected, unless none can be overdue
     */
    public record Profile(
            SortedMap<String, String> tags,
            @Nullable String currency,
            int units,
            @Nullable LocalDate nextValuation,
            @Nullable Integer dueAfterDays,
            double minimum) {}

    @Override
    public String subject() {
        return input.segment();
    }

    @Override
    public Optional<UUID> causedBy() {
        return input.causedBy();
    }
}
