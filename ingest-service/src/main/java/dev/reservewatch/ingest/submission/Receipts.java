package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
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
    public Optional<Receipt> find(UUID id) {
        return Submission.<Submission>findByIdOptional(id).map(Receipts::of);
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
                tally.failure() != null ? Status.FAILED : unfailed,
                submission.kind,
                submission.author,
                submission.reason,
                submission.acceptedAt,
                submission.sha256,
                tally.segments(),
                tally.complete(),
                tally.runs(),
                tally.failure());
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(List<Event> events) {
        for (Event event : events) {
            if (event instanceof Progress.SegmentCompleted done) {
                SubmissionPart.update(
                        "status = COMPLETE, runs = ?1, cause = null where submission = ?2 and segment = ?3",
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
}
