package dev.reservewatch.triangle.history;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.RevisionFacts;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;

/** The service's own rules, on stores in memory. */
final class MemoryService {
    final List<SegmentSubmitted> changes = new ArrayList<>();
    final List<Revision> revisions = new ArrayList<>();

    /** Takes the changes as one batch, and returns all that it publishes. */
    List<Event> publish(SegmentSubmitted... batch) {
        List<Event> published = new ArrayList<>();
        new Ledger(new Changes(), new Revisions(), published::addAll).apply(List.of(batch));
        return published;
    }

    /** The revisions that a batch makes, each as {@code segment year#revision}, and marked if it has no losses. */
    List<String> take(SegmentSubmitted... batch) {
        return publish(batch).stream()
                .filter(TriangleRevised.class::isInstance)
                .map(TriangleRevised.class::cast)
                .map(made -> made.segment() + " " + made.valuation().getYear() + "#" + made.revision()
                        + (made.cells().isEmpty() ? " empty" : ""))
                .toList();
    }

    Triangles triangles() {
        return new Triangles(new Changes(), new Revisions());
    }

    private final class Changes extends ChangeStore {
        Changes() {
            super(null);
        }

        @Override
        void lock(SortedSet<String> segments) {}

        @Override
        void add(SegmentSubmitted change, int dataRevision) {
            changes.add(change);
        }

        @Override
        Map<String, List<SegmentSubmitted>> of(Collection<String> segments) {
            return changes.stream()
                    .filter(change -> segments.contains(change.segment()))
                    .collect(groupingBy(SegmentSubmitted::segment));
        }
    }

    private final class Revisions extends RevisionStore {
        @Override
        void add(List<TriangleRevised> triangles) {
            triangles.forEach(triangle -> revisions.add(Revision.of(triangle)));
        }

        @Override
        List<RevisionFacts> ofSources(Collection<String> sources) {
            return revisions.stream()
                    .filter(held -> sources.contains(held.source))
                    .map(held -> new RevisionFacts(
                            held.segment,
                            held.source,
                            held.valuation,
                            held.revision,
                            held.dataRevision,
                            held.withdrawn))
                    .toList();
        }

        @Override
        List<Revision> ofSegment(String segment) {
            return revisions.stream()
                    .filter(held -> held.segment.equals(segment))
                    .sorted(Comparator.comparing((Revision held) -> held.valuation)
                            .thenComparing(held -> held.revision)
                            .reversed())
                    .toList();
        }
    }
}
