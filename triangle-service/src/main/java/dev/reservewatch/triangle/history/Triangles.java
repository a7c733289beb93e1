package dev.reservewatch.triangle.history;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what is known, now or at any earlier revision. */
@ApplicationScoped
@Transactional
public class Triangles {
    private final ChangeStore changes;
    private final RevisionStore revisions;

    /** A segment that has losses, with the dates at which it has runs, oldest first. */
    public record Segment(String segment, List<LocalDate> valuations) {}

    /** One revision, and the way to the submissions behind it. */
    public static final class Found {
        private final SegmentState state;
        private final TriangleRevised triangle;

        private Found(SegmentState state, Revision revision) {
            this.state = state;
            this.triangle = state.triangle(revision.place(), revision.revision);
        }

        public TriangleRevised triangle() {
            return triangle;
        }

        Optional<List<Claim>> claims() {
            return Optional.ofNullable(state.data().listings().get(triangle.valuation()))
                    .map(Listing::claims);
        }

        public Sources sources() {
            return Sources.of(state, triangle);
        }
    }

    Triangles(ChangeStore changes, RevisionStore revisions) {
        this.changes = changes;
        this.revisions = revisions;
    }

    public List<Segment> segments() {
        Map<String, List<LocalDate>> valuations = new LinkedHashMap<>();
        for (Place place : revisions.current()) {
            valuations
                    .computeIfAbsent(place.segment(), name -> new ArrayList<>())
                    .add(place.valuation());
        }
        return valuations.entrySet().stream()
                .map(entry -> new Segment(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** By default the latest valuation, and its current revision. */
    public Optional<Found> find(String segment, Optional<LocalDate> valuation, Optional<Integer> revision) {
        List<Revision> latestFirst = revisions.ofSegment(segment);
        Optional<LocalDate> wanted = valuation.or(() -> latestWithLosses(latestFirst));
        return latestFirst.stream()
                .filter(held -> wanted.equals(Optional.of(held.valuation)))
                .filter(held -> revision.orElse(held.revision) == held.revision)
                .findFirst()
                .map(found -> new Found(stateAt(found), found));
    }

    /** The current revision of the valuation before this one's. */
    public Optional<Found> before(Found found) {
        String segment = found.triangle.segment();
        return latestWithLosses(revisions.ofSegment(segment).stream()
                        .filter(held -> held.valuation.isBefore(found.triangle.valuation()))
                        .toList())
                .flatMap(valuation -> find(segment, Optional.of(valuation), Optional.empty()));
    }

    private static Optional<LocalDate> latestWithLosses(List<Revision> latestFirst) {
        Set<LocalDate> seen = new HashSet<>();
        return latestFirst.stream()
                .filter(held -> seen.add(held.valuation) && !held.withdrawn)
                .map(held -> held.valuation)
                .findFirst();
    }

    private SegmentState stateAt(Revision revision) {
        List<SegmentSubmitted> all =
                requireNonNull(changes.of(List.of(revision.source)).get(revision.source));
        return SegmentState.of(revision.source, all.subList(0, revision.dataRevision));
    }
}
