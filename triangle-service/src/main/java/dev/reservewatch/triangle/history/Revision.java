package dev.reservewatch.triangle.history;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.TriangleRevised;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;

/** The fact that a valuation's inputs changed at some data revision. The inputs themselves follow from the changes. */
@Entity
public class Revision extends PanacheEntityBase {
    @Id
    public UUID id;

    public String segment;

    /** The segment, or the one whose layer it is. */
    public String source;

    public LocalDate valuation;
    public int revision;
    public int dataRevision;

    /** Every loss at this valuation was withdrawn. */
    public boolean withdrawn;

    static void store(TriangleRevised triangle) {
        Revision stored = new Revision();
        stored.id = UUID.randomUUID();
        stored.segment = triangle.segment();
        stored.source = triangle.key();
        stored.valuation = triangle.valuation();
        stored.revision = triangle.revision();
        stored.dataRevision = triangle.dataRevision();
        stored.withdrawn = triangle.cells().isEmpty();
        stored.persist();
    }

    /** The highest revision of each valuation of each segment and its layers. */
    static Map<Place, Integer> latest(Collection<String> segments) {
        record Latest(String segment, LocalDate valuation, int revision) {}
        return getEntityManager()
                .createQuery(
                        "select segment, valuation, max(revision) from Revision where source in ?1 group by segment, valuation",
                        Latest.class)
                .setParameter(1, segments)
                .getResultStream()
                .collect(toMap(latest -> new Place(latest.segment(), latest.valuation()), Latest::revision));
    }
}
