package dev.reservewatch.triangle.history;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.RevisionFacts;
import dev.reservewatch.events.TriangleRevised;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** The revisions of each valuation. Rows are only ever added. */
@ApplicationScoped
class RevisionStore implements PanacheRepositoryBase<Revision, UUID> {

    private static final String FACTS =
            "select r.segment, r.source, r.valuation, r.revision, r.dataRevision, r.withdrawn from Revision r";

    void add(List<TriangleRevised> triangles) {
        persist(triangles.stream().map(Revision::of));
    }

    /** Of these segments and their layers, in the order of their places. */
    List<RevisionFacts> ofSources(Collection<String> sources) {
        return getEntityManager()
                .createQuery(FACTS + " where source in ?1 order by segment, valuation", RevisionFacts.class)
                .setParameter(1, sources)
                .getResultList();
    }

    /** Those that one submission made. */
    List<RevisionFacts> madeBy(long sequence) {
        return getEntityManager()
                .createQuery(
                        FACTS
                                + " join SegmentChange c on c.segment = r.source and c.dataRevision = r.dataRevision where c.sequence = ?1",
                        RevisionFacts.class)
                .setParameter(1, sequence)
                .getResultList();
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
