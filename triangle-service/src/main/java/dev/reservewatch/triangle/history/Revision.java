package dev.reservewatch.triangle.history;

import dev.reservewatch.events.TriangleRevised;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** The fact that a valuation's inputs changed at some data revision. The inputs themselves follow from the changes. */
@Entity
public class Revision extends PanacheEntityBase {
    @Id
    public UUID id;

    public String segment;
    public LocalDate valuation;
    public int revision;
    public int dataRevision;

    static void store(TriangleRevised triangle) {
        Revision stored = new Revision();
        stored.id = UUID.randomUUID();
        stored.segment = triangle.segment();
        stored.valuation = triangle.valuation();
        stored.revision = triangle.revision();
        stored.dataRevision = triangle.dataRevision();
        stored.persist();
    }

    /** The highest revision of each valuation of each segment. */
    static Map<String, Map<LocalDate, Integer>> latest(Collection<String> segments) {
        record Latest(String segment, LocalDate valuation, int revision) {}
        return getEntityManager()
                .createQuery(
                        "select segment, valuation, max(revision) from Revision where segment in ?1 group by segment, valuation",
                        Latest.class)
                .setParameter(1, segments)
                .getResultStream()
                .collect(Collectors.groupingBy(Latest::segment, Collectors.toMap(Latest::valuation, Latest::revision)));
    }
}
