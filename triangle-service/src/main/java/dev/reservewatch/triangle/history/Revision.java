package dev.reservewatch.triangle.history;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.TriangleRevised;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.LocalDate;
import java.util.UUID;

/** The fact that a valuation's inputs changed at some data revision. The inputs themselves follow from the changes. */
@Entity
public class Revision {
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

    static Revision of(TriangleRevised triangle) {
        Revision stored = new Revision();
        stored.id = UUID.randomUUID();
        stored.segment = triangle.segment();
        stored.source = triangle.key();
        stored.valuation = triangle.valuation();
        stored.revision = triangle.revision();
        stored.dataRevision = triangle.dataRevision();
        stored.withdrawn = triangle.cells().isEmpty();
        return stored;
    }

    Place place() {
        return new Place(segment, valuation);
    }
}
