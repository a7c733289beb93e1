package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.messaging.Publisher;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;

/** Each submission as the audit trail records it. */
@ApplicationScoped
@Transactional
public class SubmissionTrail {
    private static final int PAGE = 100;

    private final SubmissionStore submissions;
    private final PartStore parts;
    private final Publisher outbox;

    @Inject
    SubmissionTrail(SubmissionStore submissions, PartStore parts, IngestMessaging messaging) {
        this(submissions, parts, messaging.outbox());
    }

    public SubmissionTrail(SubmissionStore submissions, PartStore parts, Publisher outbox) {
        this.submissions = submissions;
        this.parts = parts;
        this.outbox = outbox;
    }

    /** Publishes a submission as it is accepted, with the digests of its parts. */
    public void announce(Submission submission, List<String> digests) {
        outbox.append(List.of(entry(submission, submission.sha256, digests)));
    }

    /** Worked out anew from the bytes that are stored, for comparison with what was recorded then. */
    public List<SubmissionAccepted> recomputed(long after, int limit) {
        return submissions.after(after, limit).stream().map(this::asStored).toList();
    }

    /** For a report service that has lost its records. One that has them ignores these. */
    public void resend() {
        List<SubmissionAccepted> page = recomputed(0, PAGE);
        while (!page.isEmpty()) {
            outbox.append(page);
            page = recomputed(page.get(page.size() - 1).sequence(), PAGE);
        }
    }

    private SubmissionAccepted asStored(Submission submission) {
        String sha256 = submissions.packedFile(submission.id).map(Gzip::digest).orElse("missing");
        return entry(submission, sha256, parts.digests(submission.id));
    }

    private SubmissionAccepted entry(Submission submission, String sha256, List<String> digests) {
        return new SubmissionAccepted(
                submission.id,
                submission.sequence,
                Labels.of(submission.kind),
                submission.author,
                submission.acceptedAt,
                submission.reason,
                sha256,
                submissions.review(submission.id).map(review -> review.mapping).orElse(null),
                submission.withdraws,
                digests.size(),
                SubmissionAccepted.digest(digests.stream()));
    }
}
