package dev.reservewatch.triangle.history;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.events.Cause;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.http.Api;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The submissions behind one revision.
 *
 * @param submissions oldest first
 */
public record Sources(String segment, LocalDate valuation, int revision, int dataRevision, List<Source> submissions) {
    /**
     * One submission that the segment had taken in.
     *
     * @param file where its bytes are served
     * @param cells the amounts in this revision that it was the last to state
     * @param listings the dates of the claim listings in this revision that it was the last to give
     */
    public record Source(
            UUID submission,
            String author,
            Instant acceptedAt,
            @Nullable String reason,
            String file,
            boolean withdrawn,
            boolean setAssumptions,
            List<Cell> cells,
            List<LocalDate> listings) {}

    static Sources of(SegmentState state, TriangleRevised triangle) {
        record Amount(Cohort origin, LocalDate valuation, Measure measure) {}
        Set<Object> taken = new HashSet<>();
        Set<Long> withdrawn = state.withdrawn();
        boolean replaced = false;
        Deque<Source> sources = new ArrayDeque<>();
        for (SegmentSubmitted change : state.changes().stream()
                .sorted(Comparator.comparingLong(SegmentSubmitted::sequence).reversed())
                .toList()) {
            boolean stands = !withdrawn.contains(change.sequence());
            List<Cell> cells = new ArrayList<>();
            for (Cell cell : stands && !replaced ? change.cells() : List.<Cell>of()) {
                Map<Measure, BigDecimal> own = new HashMap<>(cell.amounts());
                own.keySet()
                        .removeIf(measure -> cell.valuation().isAfter(triangle.valuation())
                                || !taken.add(new Amount(cell.origin(), cell.valuation(), measure)));
                if (!own.isEmpty()) {
                    cells.add(new Cell(cell.origin(), cell.valuation(), own));
                }
            }
            replaced |= change.sumOf() != null;
            Cause cause = change.cause();
            sources.addFirst(new Source(
                    cause.submission(),
                    cause.author(),
                    cause.acceptedAt(),
                    cause.reason(),
                    Api.ROOT + "/submissions/" + cause.submission() + "/file",
                    !stands,
                    triangle.assumptions().stream()
                            .anyMatch(version -> cause.submission().equals(version.submission())),
                    cells,
                    change.listings().stream()
                            .map(Listing::valuation)
                            .filter(date -> stands && !date.isAfter(triangle.valuation()) && taken.add(date))
                            .toList()));
        }
        return new Sources(
                triangle.segment(),
                triangle.valuation(),
                triangle.revision(),
                triangle.dataRevision(),
                List.copyOf(sources));
    }
}
