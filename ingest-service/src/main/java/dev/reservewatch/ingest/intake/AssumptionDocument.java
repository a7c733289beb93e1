package dev.reservewatch.ingest.intake;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.json.Json;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One accepted version of assumptions, as JSON. */
@Entity
public class AssumptionDocument extends PanacheEntityBase {
    @Id
    public UUID id;

    public long sequence;
    public @Nullable String segment;

    @Column(name = "version")
    public String json;

    static void store(long sequence, AssumptionVersion version) {
        AssumptionDocument document = new AssumptionDocument();
        document.id = UUID.randomUUID();
        document.sequence = sequence;
        document.segment = version.segment() == null ? null : Names.source(version.segment());
        document.json = Json.write(version);
        document.persist();
    }

    /** The defaults and those segments' own versions, in the order accepted, less those withdrawn. */
    static List<AssumptionVersion> standing(Collection<String> segments) {
        return getEntityManager()
                .createQuery("""
        select json from AssumptionDocument d where (segment is null or array_contains(?1, segment))
        and not exists (from Submission w join Submission s on w.withdraws = s.id where s.sequence = d.sequence)
        order by sequence""", String.class)
                .setParameter(1, segments.toArray(String[]::new))
                .getResultStream()
                .map(json -> Json.read(json, AssumptionVersion.class))
                .toList();
    }
}
