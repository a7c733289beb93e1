package dev.reservewatch.ingest.intake;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One accepted version of assumptions, as JSON. */
@Entity
public class AssumptionDocument {
    @Id
    public UUID id;

    public long sequence;
    public @Nullable String segment;

    @Column(name = "version")
    public String json;

    static AssumptionDocument of(long sequence, AssumptionVersion version) {
        AssumptionDocument document = new AssumptionDocument();
        document.id = UUID.randomUUID();
        document.sequence = sequence;
        document.segment = version.segment() == null ? null : Names.source(version.segment());
        document.json = Json.write(version);
        return document;
    }
}
