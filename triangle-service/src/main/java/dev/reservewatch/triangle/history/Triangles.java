package dev.reservewatch.triangle.history;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.Gzip;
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
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Reads what is known, now or at any earlier revision. */
@ApplicationScoped
@Transactional
public class Triangles {

    /** A segment that has losses, with the dates at which it has runs, oldest first. */
    public record Segment(String segment, List<LocalDate> valuations) {}

    public List<Segment> segments() {
        record Valued(String segment, LocalDate valuation) {}
        Map<String, List<LocalDate>> valuations = new LinkedHashMap<>();
        Revision.getEntityManager()
                .createQuery("""
   select segment, valuation from Revision group by segment, valuation
   having max(revision) = max(revision) filter (where not withdrawn) order by segment, valuation""", Valued.class)
                .getResultStream()
                .forEach(row -> valuations
                        .computeIfAbsent(row.segment(), name -> new ArrayList<>())
                        .add(row.valuation()));
        return valuations.entrySet().stream()
                .map(entry -> new Segment(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** The digest of one submission's changes, worked out anew from what is stored. */
    public record Taken(long sequence, int parts, String partsDigest) {}

    public List<Taken> taken(long after, int limit) {
        return SegmentChange.getEntityManager()
                .createQuery(
                        "select distinct sequence from SegmentChange where sequence > ?1 order by sequence", Long.class)
                .setParameter(1, after)
                .setMaxResults(limit)
                .getResultList()
                .stream()
                .map(sequence -> {
                    List<String> digests = SegmentChange.getEntityManager()
                            .createQuery("select content from SegmentChange where sequence = ?1", byte[].class)
                            .setParameter(1, sequence)
                            .getResultStream()
                            .map(Gzip::digest)
                            .toList();
                    return new Taken(sequence, digests.size(), SubmissionAccepted.digest(digests.stream()));
                })
                .toList();
    }

    /** By default the latest valuation, and its current revision. */
    public <T> Optional<T> find(
            String segment,
            Optional<LocalDate> valuation,
            Optional<Integer> revision,
            BiFunction<TriangleRevised, Supplier<Sources>, T> view) {
        List<Revision> all = Revision.list("segment = ?1 order by valuation desc, revision desc", segment);
        Set<LocalDate> seen = new HashSet<>();
        Optional<LocalDate> wanted = valuation.or(() -> all.stream()
                .filter(held -> seen.add(held.valuation) && !held.withdrawn)
                .map(held -> held.valuation)
                .findFirst());
        return all.stream()
                .filter(held -> wanted.equals(Optional.of(held.valuation)))
                .filter(held -> revision.orElse(held.revision) == held.revision)
                .findFirst()
                .map(found -> {
                    SegmentState state = SegmentState.of(
                            found.source,
                            requireNonNull(SegmentChange.of(List.of(found.source))
                                            .get(found.source))
                                    .subList(0, found.dataRevision));
                    TriangleRevised triangle = state.triangle(new Place(segment, found.valuation), found.revision);
                    return view.apply(triangle, () -> Sources.of(state, triangle));
                });
    }
}
