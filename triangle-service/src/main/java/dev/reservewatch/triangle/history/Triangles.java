package dev.reservewatch.triangle.history;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
                .createQuery(
                        "select distinct segment, valuation from Revision order by segment, valuation", Valued.class)
                .getResultStream()
                .forEach(row -> valuations
                        .computeIfAbsent(row.segment(), name -> new ArrayList<>())
                        .add(row.valuation()));
        return valuations.entrySet().stream()
                .map(entry -> new Segment(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** By default the latest valuation, and its current revision. */
    public Optional<TriangleRevised> find(String segment, Optional<LocalDate> valuation, Optional<Integer> revision) {
        List<Revision> all = Revision.list("segment = ?1 order by valuation desc, revision desc", segment);
        return all.stream()
                .filter(held -> held.valuation.equals(valuation.orElse(all.get(0).valuation)))
                .filter(held -> revision.orElse(held.revision) == held.revision)
                .findFirst()
                .map(found -> {
                    List<SegmentSubmitted> changes =
                            requireNonNull(SegmentChange.of(List.of(segment)).get(segment));
                    return SegmentState.of(segment, changes.subList(0, found.dataRevision))
                            .triangle(found.valuation, found.revision);
                });
    }
}
