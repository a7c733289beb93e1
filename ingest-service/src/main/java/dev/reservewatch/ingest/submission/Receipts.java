package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.messaging.Inbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Follows each submission through the services. */
@ApplicationScoped
public class Receipts {

    @Transactional
    public Optional<Receipt> find(UUID id, boolean withReview) {
        return Submission.<Submission>findByIdOptional(id)
                .map(Receipts::of)
                .map(receipt -> !withReview
                        ? receipt
                        : SubmissionReview.<SubmissionReview>findByIdOptional(id)
                                .map(stored -> receipt.with(Gzip.unpackJson(stored.review, Review.class)))
                                .orElse(receipt));
    }

    /** Newest first, from before a sequence number. */
    @Transactional
    public List<Receipt> list(Optional<String> segment, long before, int limit) {
        return segment
                .map(name -> Submission.<Submission>find(
                        "sequence < ?1 and id in (select submission from SubmissionPart where segment = ?2) order by sequence desc",
                        before,
                        name))
                .orElseGet(() -> Submission.find("sequence < ?1 order by sequence desc", before))
                .page(0, limit)
                .stream()
                .map(Receipts::of)
                .toList();
    }

    @Transactional
    public Optional<byte[]> file(UUID id) {
        return SubmissionFile.<SubmissionFile>findByIdOptional(id).map(file -> Gzip.unpack(file.content));
    }

    public static Receipt of(Submission submission) {
        record Tally(
                long segments,
                long complete,
                long runs,
                @Nullable String failure) {}
        Tally tally = SubmissionPart.getEntityManager()
                .createQuery("""
                        select count(*), count(*) filter (where status = COMPLETE), coalesce(sum(runs), 0L),
                            min(segment || ': ' || cause)
                        from SubmissionPart where submission = ?1""", Tally.class)
                .setParameter(1, submission.id)
                .getSingleResult();
        Status unfailed = tally.complete() == tally.segments() ? Status.COMPLETE : Status.ACCEPTED;
        return new Receipt(
                submission.id,
                submission.sequence,
                tally.failure() != null ? Status.FAILED : unfailed,
                submission.kind,
                submission.author,
                submission.reason,
                submission.acceptedAt,
                submission.sha256,
                tally.segments(),
                tally.complete(),
                tally.runs(),
                tally.failure(),
                submission.withdraws,
                Submission.<Submission>find("withdraws", submission.id)
                        .firstResultOptional()
                        .map(withdrawal -> withdrawal.id)
                        .orElse(null),
                null);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(Event event) {
        if (event instanceof Progress.SegmentCompleted done) {
            SubmissionPart.update(
                    "status = COMPLETE, runs = ?1, cause = null where submission = ?2 and segment = ?3 and releasedAt is not null",
                    done.runs(),
                    done.submission(),
                    done.segment());
        } else if (event instanceof Progress.SegmentFailed failed) {
            // The first cause is the real one, and a repeat that fails takes nothing from a part that completed.
            SubmissionPart.update(
                    "status = FAILED, cause = ?1 where submission = ?2 and segment = ?3 and status = ACCEPTED",
                    failed.cause(),
                    failed.submission(),
                    failed.segment());
        } else {
            throw Inbox.unexpected(event);
        }
    }
}
