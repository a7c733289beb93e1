package dev.reservewatch.ingest.submission;

import dev.reservewatch.ingest.IngestMessaging;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Submissions, each with its file and the review of it. Rows are only ever added. */
@ApplicationScoped
public class SubmissionStore implements PanacheRepositoryBase<Submission, UUID> {
    private final IngestMessaging messaging;

    protected SubmissionStore(IngestMessaging messaging) {
        this.messaging = messaging;
    }

    /** Until the transaction ends, nothing else is accepted or released. By hand, since there is no row to lock. */
    public void lock() {
        messaging.database().lock("submission");
    }

    /** Zero before the first submission. */
    public long lastSequence() {
        return getEntityManager()
                .createQuery("select coalesce(max(sequence), 0L) from Submission", Long.class)
                .getSingleResult();
    }

    public void add(Submission submission, byte[] packedFile) {
        SubmissionFile file = new SubmissionFile();
        file.submission = submission.id;
        file.content = packedFile;
        persist(submission);
        getEntityManager().persist(file);
    }

    public void addReview(SubmissionReview review) {
        getEntityManager().persist(review);
    }

    /** By hand, as are the next two: the table is only a mark on a message in transit. */
    public void ratesSent(UUID id) {
        messaging.database().update("insert into rates_on_their_way values (?)", id);
    }

    void ratesArrived(UUID id) {
        messaging.database().update("delete from rates_on_their_way where submission = ?", id);
    }

    public boolean areRatesOnTheirWay(UUID id) {
        return !messaging
                .database()
                .query("select from rates_on_their_way where submission = ?", row -> true, id)
                .isEmpty();
    }

    public Optional<Submission> withId(UUID id) {
        return findByIdOptional(id);
    }

    /** The id of the submission that withdrew this one. */
    public Optional<UUID> withdrawalOf(UUID id) {
        return find("withdraws", id).firstResultOptional().map(withdrawal -> withdrawal.id);
    }

    public Optional<SubmissionReview> review(UUID id) {
        return Optional.ofNullable(getEntityManager().find(SubmissionReview.class, id));
    }

    /** The bytes alone, so that a walk through many files does not keep them all in the session. */
    public Optional<byte[]> packedFile(UUID id) {
        return getEntityManager()
                .createQuery("select content from SubmissionFile where submission = ?1", byte[].class)
                .setParameter(1, id)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** Oldest first. */
    public List<Submission> after(long sequence, int limit) {
        return find("sequence > ?1 order by sequence", sequence).page(0, limit).list();
    }

    /** Newest first. */
    public List<Submission> before(long sequence, int limit) {
        return find("sequence < ?1 order by sequence desc", sequence)
                .page(0, limit)
                .list();
    }

    /** Newest first, of those that concern one segment. */
    public List<Submission> before(long sequence, String segment, int limit) {
        return find(
                        "sequence < ?1 and id in (select submission from SubmissionPart where segment = ?2) order by sequence desc",
                        sequence,
                        segment)
                .page(0, limit)
                .list();
    }
}
