package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.Cause;
import dev.reservewatch.platform.messaging.Traces;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Something that was accepted. It never changes. */
@Entity
public class Submission extends PanacheEntityBase {

    /** What a submission holds. */
    public enum Kind {
        DATA,
        ASSUMPTIONS,
        WITHDRAWAL,
        RECALCULATION
    }

    @Id
    public UUID id;

    public long sequence;

    @Enumerated(EnumType.STRING)
    public Kind kind;

    public String author;
    public @Nullable String reason;
    public Instant acceptedAt;
    public String sha256;
    public @Nullable UUID withdraws;

    public Cause cause() {
        return new Cause(id, author, acceptedAt, reason, Traces.current());
    }
}
