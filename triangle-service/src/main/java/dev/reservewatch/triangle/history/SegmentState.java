package dev.reservewatch.triangle.history;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A segment after some of its changes. It depends on which they are, never on the order in which they arrived. */
record SegmentState(
        String segment, List<SegmentSubmitted> changes, Experience experience, AssumptionHistory assumptions) {

    static SegmentState of(String segment, List<SegmentSubmitted> changes) {
        List<Cell> cells = new ArrayList<>();
        AssumptionHistory assumptions = AssumptionHistory.NONE;
        for (SegmentSubmitted change : changes.stream()
                .sorted(Comparator.comparingLong(SegmentSubmitted::sequence))
                .toList()) {
            cells.addAll(change.cells());
            if (change.assumptions() != null) {
                assumptions = new AssumptionHistory(change.assumptions());
            }
        }
        return new SegmentState(segment, List.copyOf(changes), Experience.of(cells), assumptions);
    }

    boolean holds(SegmentSubmitted change) {
        return changes.stream().anyMatch(held -> held.sequence() == change.sequence());
    }

    SegmentState after(SegmentSubmitted change) {
        return of(segment, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }

    int dataRevision() {
        return changes.size();
    }

    /** The valuations at which a run would see anything other than it saw before. */
    List<LocalDate> revisedSince(SegmentState before) {
        Set<LocalDate> existing = before.experience.valuations();
        return experience.valuations().stream()
                .filter(valuation -> !existing.contains(valuation)
                        || !experience
                                .asOf(valuation)
                                .cells()
                                .equals(before.experience.asOf(valuation).cells())
                        || assumptionsDiffer(before, valuation))
                .toList();
    }

    /** The triangle at a valuation, as caused by the last change. */
    TriangleRevised triangle(LocalDate valuation, int revision) {
        return new TriangleRevised(
                segment,
                valuation,
                revision,
                dataRevision(),
                changes.get(changes.size() - 1).cause(),
                experience.asOf(valuation).cells(),
                assumptions.inForce(segment, valuation));
    }

    private boolean assumptionsDiffer(SegmentState before, LocalDate valuation) {
        return !assumptions.equals(before.assumptions)
                && !assumptions.at(segment, valuation).equals(before.assumptions.at(segment, valuation));
    }
}
