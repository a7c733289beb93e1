package dev.reservewatch.triangle.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.RevisionFacts;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the revisions of some segments their numbers. One that has had a number keeps it. */
final class Numbering {
    private final RevisionStore store;
    private final Map<String, List<RevisionFacts>> bySource;

    Numbering(RevisionStore store, Collection<String> sources) {
        this.store = store;
        this.bySource = store.ofSources(sources).stream()
                .collect(groupingBy(RevisionFacts::source, HashMap::new, toCollection(ArrayList::new)));
    }

    /** Those that a state's last change was given. */
    List<TriangleRevised> madeBy(SegmentState state) {
        return made(state).stream()
                .filter(held -> held.dataRevision() == state.dataRevision())
                .map(held -> state.triangle(place(held), held.revision()))
                .toList();
    }

    /** Those of the change between two states. They are stored, unless they outlived the loss of that change. */
    List<TriangleRevised> revise(SegmentState before, SegmentState after) {
        List<TriangleRevised> held = madeBy(after);
        if (!held.isEmpty()) {
            return held;
        }
        Map<Place, Integer> highest = made(after).stream()
                .filter(earlier -> earlier.dataRevision() < after.dataRevision())
                .collect(toMap(Numbering::place, RevisionFacts::revision, Math::max));
        List<TriangleRevised> triangles = after.revisedSince(before).stream()
                .map(place -> after.triangle(place, highest.getOrDefault(place, 0) + 1))
                .toList();
        store.add(triangles);
        triangles.forEach(triangle -> made(after).add(RevisionFacts.of(triangle)));
        return triangles;
    }

    /** If a valuation has losses and no revision, rows have been lost. They follow from the changes, and are made again. */
    void restore(SegmentState state) {
        if (made(state).stream().map(Numbering::place).collect(toSet()).containsAll(state.places(LocalDate.MIN))) {
            return;
        }
        SegmentState before = SegmentState.of(state.segment(), List.of());
        for (SegmentSubmitted change : state.changes()) {
            SegmentState after = before.after(change);
            revise(before, after);
            before = after;
        }
    }

    private List<RevisionFacts> made(SegmentState state) {
        return bySource.computeIfAbsent(state.segment(), source -> new ArrayList<>());
    }

    private static Place place(RevisionFacts revision) {
        return new Place(revision.segment(), revision.valuation());
    }
}
