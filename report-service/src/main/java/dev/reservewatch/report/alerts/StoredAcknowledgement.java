package dev.reservewatch.report.alerts;

import dev.reservewatch.close.Chain;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** An acknowledgement's row, with the alert that was looked at. */
@Entity
@Immutable
@Table(name = "acknowledgement")
public class StoredAcknowledgement implements Audited {
    @Id
    UUID id;

    UUID alert;
    String author;
    Instant at;
    String comment;

    static StoredAcknowledgement of(UUID alert, Alert.Acknowledgement given) {
        StoredAcknowledgement row = new StoredAcknowledgement();
        row.alert = alert;
        row.author = given.by();
        row.id = given.id();
        row.at = given.at();
        row.comment = given.comment();
        return row;
    }

    Alert.Acknowledgement acknowledgement() {
        return new Alert.Acknowledgement(id, author, at, comment);
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(alert, author, at, comment);
    }
}
