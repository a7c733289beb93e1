package dev.reservewatch.triangle.history;

import dev.reservewatch.events.RevisionFacts;
import dev.reservewatch.events.SubmissionAccepted;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** What this service holds of each submission, for comparison with the audit trail. */
@ApplicationScoped
@Transactional
public class ChangeTrail {
    private final ChangeStore changes;

    private final RevisionStore revisions;

    /** The digests of one submission's changes and revisions, worked out anew from what is stored. */
    public record Taken(long sequence, int parts, String partsDigest, String revisionsDigest) {}

    ChangeTrail(ChangeStore changes, RevisionStore revisions) {
        this.changes = changes;
        this.revisions = revisions;
    }

    public List<String> faults() {
        return changes.faults();
    }

    public List<Taken> recomputed(long after, int limit) {
        return changes.sequences(after, limit).stream().map(this::taken).toList();
    }

    private Taken taken(long sequence) {
        List<String> digests = changes.digests(sequence);
        return new Taken(
                sequence,
                digests.size(),
                SubmissionAccepted.digest(digests.stream()),
                RevisionFacts.digest(revisions.madeBy(sequence)));
    }
}
