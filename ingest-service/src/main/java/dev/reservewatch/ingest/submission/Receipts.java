package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.messaging.Inbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Follows each submission through the services. */
@ApplicationScoped
@Transactional
public class Receipts {
    private final SubmissionStore submissions;
    private final PartStore parts;

    public Receipts(SubmissionStore submissions, PartStore parts) {
        this.submissions = submissions;
        this.parts = parts;
    }

    public Receipt of(Submission submission) {
        Tally tally = parts.tally(submission.id);
        return Receipt.of(
                submission,
                tally.segments() == 0 && submissions.areRatesOnTheirWay(submission.id)
                        ? Status.ACCEPTED
                        : tally.status(),
                tally,
                submissions.withdrawalOf(submission.id).orElse(null));
    }

    public Optional<Receipt> find(UUID id, boolean withReview) {
        Optional<Receipt> receipt = submissions.withId(id).map(this::of);
        return withReview ? receipt.map(this::reviewed) : receipt;
    }

    private Receipt reviewed(Receipt receipt) {
        return submissions
                .review(receipt.id())
                .map(stored -> receipt.with(Gzip.unpackJson(stored.review, Review.class)))
                .orElse(receipt);
    }

    /** Newest first, from before a sequence number. */
    public List<Receipt> list(Optional<String> segment, long before, int limit) {
        List<Submission> page = segment.isPresent()
                ? submissions.before(before, segment.get(), limit)
                : submissions.before(before, limit);
        return page.stream().map(this::of).toList();
    }

    public Optional<byte[]> file(UUID id) {
        return submissions.packedFile(id).map(Gzip::unpack);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(Event event) {
        if (event instanceof Progress.SegmentCompleted done && done.segment().equals(SubmissionAccepted.NO_SEGMENT)) {
            submissions.ratesArrived(done.submission());
        } else if (event instanceof Progress.SegmentCompleted done) {
            parts.complete(done);
        } else if (event instanceof Progress.SegmentFailed failed) {
            parts.fail(failed);
        } else {
            throw Inbox.unexpected(event);
        }
    }
}
