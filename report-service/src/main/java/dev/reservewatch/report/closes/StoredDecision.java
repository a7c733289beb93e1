package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** A close's approval or rejection, under the close's id. */
@Entity
@Immutable
@Table(name = "decision")
public class StoredDecision implements Audited {
    @Id
    UUID id;

    boolean approved;
    String record;

    static StoredDecision of(Close.Decision decision) {
        StoredDecision row = new StoredDecision();
        row.id = decision.close();
        row.approved = decision.approved();
        row.record = Json.write(decision);
        return row;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Close.Decision.digest(approved, record);
    }
}
