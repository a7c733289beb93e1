package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Each submission as the audit trail records it. */
@ApplicationScoped
@Transactional
public class SubmissionTrail {
    private final Database database;
    private final Outbox outbox;

    SubmissionTrail(IngestMessaging messaging) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
    }

    public static SubmissionAccepted of(Submission submission, String sha256, List<String> parts) {
        return new SubmissionAccepted(
                submission.id,
                submission.sequence,
                Labels.of(submission.kind),
                submission.author,
                submission.acceptedAt,
                submission.reason,
                sha256,
                SubmissionReview.<SubmissionReview>findByIdOptional(submission.id)
                        .map(review -> review.mapping)
                        .orElse(null),
                submission.withdraws,
                parts.size(),
                SubmissionAccepted.digest(parts.stream()));
    }

    /** Worked out anew from the bytes that are stored, for comparison with what was recorded then. */
    public List<SubmissionAccepted> recomputed(long after, int limit) {
        return Submission.<Submission>find("sequence > ?1 order by sequence", after).page(0, limit).stream()
                .map(submission -> of(
                        submission,
                        database
                                .query(
                                        "select content from submission_file where submission = ?",
                                        row -> Gzip.digest(row.getBytes(1)),
                                        submission.id)
                                .stream()
                                .findFirst()
                                .orElse("missing"),
                        database.query(
                                "select event from submission_part where submission = ?",
                                row -> Gzip.digest(row.getBytes(1)),
                                submission.id)))
                .toList();
    }

    /** For a report service that has lost its records. One that has them ignores these. */
    public void resend() {
        for (List<SubmissionAccepted> page = recomputed(0, 100);
                !page.isEmpty();
                page = recomputed(page.get(page.size() - 1).sequence(), 100)) {
            outbox.append(page);
        }
    }
}
