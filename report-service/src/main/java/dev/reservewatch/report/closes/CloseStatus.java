package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.formats.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** The view of a close with its decision, and without its content. */
@Entity
@Immutable
@Table(name = "close_status")
class CloseStatus {
    @Id
    UUID id;

    LocalDate valuation;
    String status;
    String preparedBy;
    Instant preparedAt;

    @Nullable
    UUID supersedes;

    @Nullable
    String currency;

    BigDecimal unpaid;
    String[] segments;

    @Nullable
    String decision;

    /** Of the decision's entry in the trail. */
    @Nullable
    String decisionHash;

    CloseEntry entry() {
        return new CloseEntry(
                id,
                valuation,
                status,
                preparedBy,
                preparedAt,
                supersedes,
                currency,
                unpaid,
                List.of(segments),
                decision == null ? null : withHead(Json.read(decision, Close.Decision.class)));
    }

    private Close.Decision withHead(Close.Decision stored) {
        return stored.contents() == null || decisionHash == null ? stored : stored.withHead(decisionHash);
    }
}
