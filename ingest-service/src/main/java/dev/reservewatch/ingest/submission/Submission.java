package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.Cause;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.messaging.Traces;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Something that was accepted. It never changes. */
@Entity
public class Submission {

    /** What a submission holds. */
    public enum Kind {
        DATA,
        ASSUMPTIONS,
        WITHDRAWAL,
        RECALCULATION,
        EXCHANGE_RATES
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

    /** Refuses a withdrawal that would mean nothing. */
    public void checkWithdrawable(boolean withdrawnAlready) {
        if (kind == Kind.RECALCULATION) {
            throw Api.conflict(
                    "a recalculation cannot be withdrawn, since it changed no data or assumption; the revisions before it can still be read");
        }
        if (kind == Kind.WITHDRAWAL) {
            throw Api.conflict("a withdrawal cannot be withdrawn; send the file again");
        }
        if (withdrawnAlready) {
            throw Api.conflict("submission " + id + " is withdrawn already");
        }
    }

    public Cause cause() {
        return new Cause(id, author, acceptedAt, reason, Traces.current());
    }
}
