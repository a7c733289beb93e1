package dev.reservewatch.report.trail;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.SubmissionSealed;
import dev.reservewatch.formats.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A submission's seal as ingest announced it, under the submission's id. */
@Entity
@Immutable
@Table(name = "submission_seal")
public class StoredSeal implements Audited {
    @Id
    UUID id;

    long sequence;
    String record;

    static StoredSeal of(SubmissionSealed seal) {
        StoredSeal row = new StoredSeal();
        row.id = seal.id();
        row.sequence = seal.sequence();
        row.record = Json.write(seal);
        return row;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(sequence, record);
    }
}
