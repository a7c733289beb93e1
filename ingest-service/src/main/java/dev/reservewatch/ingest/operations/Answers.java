package dev.reservewatch.ingest.operations;

import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Inquiry;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.submission.PartStore;
import dev.reservewatch.ingest.submission.SubmissionStore;
import dev.reservewatch.ingest.submission.SubmissionTrail;
import dev.reservewatch.platform.messaging.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Answers what the other services ask of ingest. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class Answers {
    private static final int MOST_NAMED = 20;

    private final SubmissionStore submissions;
    private final PartStore parts;
    private final SubmissionTrail trail;
    private final Outbox outbox;

    Answers(SubmissionStore submissions, PartStore parts, SubmissionTrail trail, IngestMessaging messaging) {
        this.submissions = submissions;
        this.parts = parts;
        this.trail = trail;
        this.outbox = messaging.outbox();
    }

    /** Under the lock, so that the answer is published after every submission that it counts. */
    void to(Inquiry.Asked question) {
        submissions.lock();
        outbox.append(List.of(new Inquiry.Answered(
                question.id(), submissions.lastSequence(), parts.outstanding(question.segments(), MOST_NAMED))));
    }

    void to(HistoryMissing missing) {
        submissions.lock();
        parts.requeue(missing);
        if (missing.segment() == null) {
            trail.resend(missing.heldUpTo());
        }
    }
}
