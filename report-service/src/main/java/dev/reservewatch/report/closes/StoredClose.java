package dev.reservewatch.report.closes;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.Close;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A close as it was prepared. Its content is gzipped JSON. */
@Entity
@Immutable
@Table(name = "close")
public class StoredClose implements Audited {
    @Id
    UUID id;

    LocalDate valuation;
    String preparedBy;
    Instant preparedAt;

    @Nullable
    UUID supersedes;

    @Nullable
    String currency;

    BigDecimal unpaid;
    String[] segments;
    byte[] content;

    static StoredClose of(Close close) {
        StoredClose row = new StoredClose();
        row.id = close.id();
        row.valuation = close.valuation();
        row.preparedBy = close.preparedBy();
        row.preparedAt = close.preparedAt();
        row.currency = close.currency();
        row.supersedes = close.request().supersedes();
        row.unpaid = close.unpaid();
        row.segments = close.segmentNames().toArray(String[]::new);
        row.content = Gzip.packJson(close);
        return row;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(
                valuation,
                preparedBy,
                preparedAt,
                supersedes,
                currency,
                unpaid.toPlainString(),
                Json.write(segments),
                content);
    }
}
