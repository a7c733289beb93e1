package dev.reservewatch.ingest.intake;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.Sums;
import dev.reservewatch.ingest.submission.PartStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Revises each sum of segments in the same submission that changes one of its parts, or its own assumptions. */
record Summing(Changes by, AssumptionStore assumptions, PartStore parts) {
    List<SegmentSubmitted> with(List<SegmentSubmitted> changes) {
        List<String> sums = assumptions.possibleSums();
        if (sums.isEmpty()) {
            return changes;
        }
        Map<String, SegmentSubmitted> all = new TreeMap<>();
        changes.forEach(change -> all.put(change.segment(), change));
        AssumptionHistory ofSums = new AssumptionHistory(assumptions.standing(sums));
        for (String sum : sums) {
            List<String> names = Sums.partsOf(sum, ofSums);
            if (all.containsKey(sum) || names.stream().anyMatch(all::containsKey)) {
                revise(sum, names, all).ifPresent(change -> all.put(sum, change));
            }
        }
        return List.copyOf(all.values());
    }

    private Optional<SegmentSubmitted> revise(String sum, List<String> names, Map<String, SegmentSubmitted> changes) {
        List<String> family = Stream.concat(Stream.of(sum), names.stream()).toList();
        Holdings holdings = new Holdings(parts.held(family));
        SegmentSubmitted own = changes.get(sum);
        if (names.isEmpty() && !holdings.isSum(sum)) {
            return Optional.empty();
        }
        Sums.check(sum, names, new AssumptionHistory(assumptions.standing(family)));
        if ((own != null && !(own.cells().isEmpty() && own.listings().isEmpty()))
                || (!holdings.isSum(sum) && !holdings.after(sum, null).cells().isEmpty())) {
            throw Sums.hasOwnData(sum);
        }
        List<Cell> cells = Sums.cells(
                sum,
                names.stream()
                        .map(name -> holdings.after(name, changes.get(name)))
                        .toList());
        return Optional.of(SegmentSubmitted.sum(
                sum, by.sequence(), by.cause(), cells, own == null ? null : own.assumptions(), names));
    }
}
