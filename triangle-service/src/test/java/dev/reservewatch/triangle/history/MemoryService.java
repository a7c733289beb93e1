package dev.reservewatch.triangle.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Place;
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
    private final List<SegmentSubmitted> changes = new ArrayList<>();
    private final List<Revision> revisions = new ArrayList<>();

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
        Map<Place, Integer> highest(Collection<String> sources) {
            return revisions.stream()
                    .filter(held -> sources.contains(held.source))
                    .collect(toMap(Revision::place, held -> held.revision, Math::max));
        }

        @Override
        List<Revision> madeAt(String source, int dataRevision) {
            return revisions.stream()
                    .filter(held -> held.source.equals(source) && held.dataRevision == dataRevision)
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
