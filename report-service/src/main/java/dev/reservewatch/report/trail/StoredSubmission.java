package dev.reservewatch.report.trail;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A submission as ingest announced it. */
@Entity
@Immutable
@Table(name = "submission")
public class StoredSubmission implements Audited {
    @Id
    UUID id;

    long sequence;
    String record;

    static StoredSubmission of(SubmissionAccepted accepted) {
        StoredSubmission row = new StoredSubmission();
        row.id = accepted.id();
        row.sequence = accepted.sequence();
        row.record = Json.write(accepted);
        return row;
    }

    /** Its digest is of the record alone. */
    public boolean hasItsOwnSequence() {
        return Json.read(record, SubmissionAccepted.class).sequence() == sequence;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(record);
    }
}
