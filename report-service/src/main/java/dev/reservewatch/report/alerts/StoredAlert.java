package dev.reservewatch.report.alerts;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.AlertEvent;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An alert's row. Only its acknowledgement and its supersession are ever set later. */
@Entity
@Table(name = "alert")
public class StoredAlert implements Audited {
    @Id
    UUID id;

    String segment;
    LocalDate valuation;
    int revision;
    String rule;
    String basis;
    double atStake;

    @Nullable
    String currency;

    int units;
    String message;
    Instant raisedAt;

    @Nullable
    UUID supersedes;

    @Nullable
    Instant supersededAt;

    @Nullable
    UUID acknowledgement;

    static StoredAlert of(AlertChanges.Raise raise, Instant now) {
        AlertEvent.Raised alert = raise.alert();
        StoredAlert row = new StoredAlert();
        row.id = alert.id();
        row.segment = alert.segment();
        row.valuation = alert.valuation();
        row.revision = alert.revision();
        row.rule = alert.rule();
        row.basis = alert.basis();
        row.atStake = alert.atStake();
        row.currency = alert.currency();
        row.units = alert.units();
        row.message = alert.message();
        row.supersedes = alert.supersedes();
        row.raisedAt = now;
        row.acknowledgement = raise.acknowledgement();
        return row;
    }

    Alert alert(String status, @Nullable StoredAcknowledgement acknowledged) {
        return new Alert(
                id,
                segment,
                valuation,
                revision,
                rule,
                basis,
                atStake,
                currency,
                units,
                message,
                status,
                raisedAt,
                supersedes,
                acknowledged == null ? null : acknowledged.acknowledgement());
    }

    @Override
    public UUID id() {
        return id;
    }

    /** Of all that is set when it is raised. The amount goes by its bits, since Java versions print some doubles differently. */
    @Override
    public String digest() {
        return Chain.digest(
                segment,
                valuation,
                revision,
                rule,
                basis,
                Double.doubleToLongBits(atStake + 0.0),
                currency,
                units,
                message,
                raisedAt,
                supersedes);
    }
}
