package dev.reservewatch.triangle.history;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.TriangleRevised;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The revisions of each valuation. Rows are only ever added. */
@ApplicationScoped
class RevisionStore implements PanacheRepositoryBase<Revision, UUID> {

    void add(List<TriangleRevised> triangles) {
        persist(triangles.stream().map(Revision::of));
    }

    /** The highest revision of each valuation of these segments and their layers. */
    Map<Place, Integer> highest(Collection<String> sources) {
        record Highest(String segment, LocalDate valuation, int revision) {}
        return getEntityManager()
                .createQuery(
                        "select segment, valuation, max(revision) from Revision where source in ?1 group by segment, valuation",
                        Highest.class)
                .setParameter(1, sources)
                .getResultStream()
                .collect(toMap(row -> new Place(row.segment(), row.valuation()), Highest::revision));
    }

    /** Those that one change made, in the order of their places. */
    List<Revision> madeAt(String source, int dataRevision) {
        return list("source = ?1 and dataRevision = ?2 order by segment, valuation", source, dataRevision);
    }

    /** By valuation and then by revision, the latest first. */
    List<Revision> ofSegment(String segment) {
        return list("segment = ?1 order by valuation desc, revision desc", segment);
    }

    /** In order, the places whose highest revision has losses. */
    List<Place> current() {
        return getEntityManager().createQuery("""
                        select segment, valuation from Revision group by segment, valuation
                        having max(revision) = max(revision) filter (where not withdrawn) order by segment, valuation""", Place.class).getResultList();
    }
}
