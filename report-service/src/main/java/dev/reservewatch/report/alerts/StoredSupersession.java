package dev.reservewatch.report.alerts;

import dev.reservewatch.close.Chain;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** The view of when an alert was superseded, under the alert's id. */
@Entity
@Immutable
@Table(name = "supersession")
public class StoredSupersession implements Audited {
    @Id
    UUID id;

    Instant supersededAt;

    static StoredSupersession of(UUID alert, Instant at) {
        StoredSupersession row = new StoredSupersession();
        row.id = alert;
        row.supersededAt = at;
        return row;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(id, supersededAt);
    }
}
