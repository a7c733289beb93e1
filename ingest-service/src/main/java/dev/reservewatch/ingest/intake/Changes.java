package dev.reservewatch.ingest.intake;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.events.Cause;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.ingest.submission.Submission;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What one submission has to tell each segment. */
record Changes(long sequence, Cause cause) {
    static Changes by(Submission submission) {
        return new Changes(submission.sequence, submission.cause());
    }

    /** A segment that is new has not been told the defaults, so its first data brings them. */
    List<SegmentSubmitted> ofData(Table table, Predicate<String> isNew, List<AssumptionVersion> defaults) {
        List<AssumptionVersion> standing = new AssumptionHistory(defaults).versions();
        return table.segments().keySet().stream()
                .map(segment -> new SegmentSubmitted(
                        segment,
                        sequence,
                        cause,
                        table.statedCells(segment),
                        table.statedListings(segment),
                        isNew.test(segment) ? standing : null,
                        null))
                .toList();
    }

    /** Tells each segment what now applies to it, and refuses versions that do not fit over one another. */
    List<SegmentSubmitted> ofAssumptions(Collection<String> segments, List<AssumptionVersion> standing) {
        Map<String, List<AssumptionVersion>> bySource = standing.stream()
                .collect(groupingBy(version -> Names.source(requireNonNullElse(version.segment(), ""))));
        List<SegmentSubmitted> changes = new ArrayList<>();
        for (String segment : segments) {
            List<AssumptionVersion> versions = new ArrayList<>(bySource.getOrDefault("", List.of()));
            versions.addAll(bySource.getOrDefault(segment, List.of()));
            AssumptionHistory history = new AssumptionHistory(versions);
            history.check(segment);
            changes.add(new SegmentSubmitted(segment, sequence, cause, List.of(), List.of(), history.versions(), null));
        }
        return changes;
    }

    List<SegmentSubmitted> ofWithdrawal(List<String> segments, long withdrawn) {
        return segments.stream()
                .map(segment -> new SegmentSubmitted(segment, sequence, cause, List.of(), List.of(), null, withdrawn))
                .toList();
    }

    List<SegmentSubmitted> ofRecalculation(Map<String, List<Place>> bySource) {
        return bySource.entrySet().stream()
                .map(own -> SegmentSubmitted.recalculation(own.getKey(), sequence, cause, own.getValue()))
                .toList();
    }
}
