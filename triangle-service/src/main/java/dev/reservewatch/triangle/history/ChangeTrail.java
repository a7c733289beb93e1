package dev.reservewatch.triangle.history;

import dev.reservewatch.events.SubmissionAccepted;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** What this service holds of each submission, for comparison with the audit trail. */
@ApplicationScoped
@Transactional
public class ChangeTrail {
    private final ChangeStore changes;

    /** The digest of one submission's changes, worked out anew from what is stored. */
    public record Taken(long sequence, int parts, String partsDigest) {}

    ChangeTrail(ChangeStore changes) {
        this.changes = changes;
    }

    public List<Taken> recomputed(long after, int limit) {
        return changes.sequences(after, limit).stream().map(this::taken).toList();
    }

    private Taken taken(long sequence) {
        List<String> digests = changes.digests(sequence);
        return new Taken(sequence, digests.size(), SubmissionAccepted.digest(digests.stream()));
    }
}
