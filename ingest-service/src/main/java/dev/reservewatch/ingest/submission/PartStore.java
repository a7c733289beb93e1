package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Inquiry;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Each segment's share of each submission: what it says, whether it has been released, and how far it has come. */
@ApplicationScoped
public class PartStore implements PanacheRepositoryBase<SubmissionPart, UUID> {
    private final IngestMessaging messaging;

    /** A part that has not been released. */
    public record Waiting(UUID id, int weight) {}

    /** A part that stays packed until it is asked for, so that a whole book is never in memory twice. */
    public record Held(String segment, Supplier<SegmentSubmitted> change, boolean withdrawn) {}

    protected PartStore(IngestMessaging messaging) {
        this.messaging = messaging;
    }

    /** They are written at once and together, so that the SQL below sees them. */
    public void add(List<SubmissionPart> parts) {
        persist(parts);
        flush();
    }

    /** In the order accepted. By hand, since a book's segments go as one array and not as thousands of parameters. */
    public List<Held> held(Collection<String> segments) {
        return messaging
                .database()
                .query(
                        """
                select segment, event, exists (select from submission w where w.withdraws = part.submission) as withdrawn
                from submission_part part where segment = any(?) order by sequence""",
                        row -> new Held(
                                row.getString("segment"), packed(row.getBytes("event")), row.getBoolean("withdrawn")),
                        (Object) segments.toArray(String[]::new));
    }

    private static Supplier<SegmentSubmitted> packed(byte[] event) {
        return () -> Gzip.unpackJson(event, SegmentSubmitted.class);
    }

    /** Every segment that has been sent anything. */
    public List<String> segments() {
        return select("select distinct segment from SubmissionPart", String.class)
                .getResultList();
    }

    public List<String> segmentsOf(UUID submission) {
        return select("select segment from SubmissionPart where submission = ?1 order by segment", String.class)
                .setParameter(1, submission)
                .getResultList();
    }

    /** Of the stored bytes of each of a submission's parts. */
    public List<String> digests(UUID submission) {
        return select("select event from SubmissionPart where submission = ?1", byte[].class)
                .setParameter(1, submission)
                .getResultStream()
                .map(Gzip::digest)
                .toList();
    }

    /** The weight of all that is neither complete nor failed. */
    public long backlog() {
        return select("select coalesce(sum(weight), 0L) from SubmissionPart where status = ACCEPTED", Long.class)
                .getSingleResult();
    }

    /** The weight that is in the services. A part that has been out for over a minute no longer holds others back. */
    public long inFlight() {
        return select(
                        "select coalesce(sum(weight), 0L) from SubmissionPart where status = ACCEPTED and releasedAt > ?1",
                        Long.class)
                .setParameter(1, Database.now().minus(Duration.ofMinutes(1)))
                .getSingleResult();
    }

    /** In the order accepted. */
    public List<Waiting> waiting(int limit) {
        return select(
                        "select id, weight from SubmissionPart where releasedAt is null order by sequence, segment",
                        Waiting.class)
                .setMaxResults(limit)
                .getResultList();
    }

    /** By hand, for the array. */
    public List<UUID> waitingFor(Collection<String> segments) {
        return messaging
                .database()
                .query(
                        "select id from submission_part where released_at is null and segment = any(?)",
                        row -> row.getObject("id", UUID.class),
                        (Object) segments.toArray(String[]::new));
    }

    /** Returns their events in the order accepted. By hand, to mark and read them in one statement. */
    public List<SegmentSubmitted> release(List<UUID> parts) {
        return messaging
                .database()
                .query("""
                with released as (update submission_part set released_at = now() where id = any(?) returning sequence, segment, event)
                select event from released order by sequence, segment""", row -> Gzip.unpackJson(row.getBytes("event"), SegmentSubmitted.class), (Object)
                        parts.toArray(UUID[]::new));
    }

    /** The same changes, each naming the one before it. One that failed may never have been taken in, so it is passed over. By hand, for the arrays. */
    public List<SegmentSubmitted> linked(List<SegmentSubmitted> changes) {
        return messaging
                .database()
                .query(
                        """
                select place, (select sequence from submission_part
                               where segment = sent.segment and sequence < sent.sequence and status <> 'FAILED' order by sequence desc limit 1)
                from unnest(?, ?) with ordinality sent(segment, sequence, place) order by place""",
                        row -> changes.get(row.getInt(1) - 1).following(row.getObject(2, Long.class)),
                        changes.stream().map(SegmentSubmitted::segment).toArray(String[]::new),
                        changes.stream().map(SegmentSubmitted::sequence).toArray(Long[]::new));
    }

    /** Makes the parts that a service lacks wait again. One that failed stays so, or its successors would ask for it without end. */
    public void requeue(HistoryMissing missing) {
        getEntityManager()
                .createQuery("""
                update SubmissionPart set releasedAt = null, status = case when status = COMPLETE then ?3 else status end
                where segment = coalesce(?1, segment) and sequence > ?2""")
                .setParameter(1, missing.segment())
                .setParameter(2, missing.heldUpTo())
                .setParameter(3, Status.ACCEPTED)
                .executeUpdate();
    }

    /** The oldest that are not complete. A failure no longer matters once it is withdrawn, or if it changed nothing. By hand, for the array. */
    public List<Inquiry.Outstanding> outstanding(List<String> segments, int limit) {
        return messaging
                .database()
                .query(
                        """
                select submission, segment, status = 'FAILED' from submission_part part
                where segment = any(?) and status <> 'COMPLETE' and not (status = 'FAILED' and exists (
                    select from submission s where s.withdraws = part.submission or (s.id = part.submission and s.kind = 'RECALCULATION')))
                order by sequence, segment limit ?""",
                        row -> new Inquiry.Outstanding(
                                row.getObject(1, UUID.class), row.getString(2), row.getBoolean(3)),
                        segments.toArray(String[]::new),
                        limit);
    }

    /** Makes parts wait again: those of one segment or of all, and of one submission or of all. Returns how many. */
    public int requeue(@Nullable String segment, @Nullable UUID submission) {
        return getEntityManager()
                .createQuery("""
                        update SubmissionPart set releasedAt = null, status = ACCEPTED, cause = null
                        where segment = coalesce(?1, segment) and submission = coalesce(?2, submission)""")
                .setParameter(1, segment)
                .setParameter(2, submission)
                .executeUpdate();
    }

    /** A part that waits to be sent again is not completed by the news of an earlier sending. */
    public void complete(Progress.SegmentCompleted done) {
        update(
                "status = COMPLETE, runs = ?1, cause = null where submission = ?2 and segment = ?3 and releasedAt is not null",
                done.runs(),
                done.submission(),
                done.segment());
    }

    /** The first cause is the real one, and a repeat that fails takes nothing from a part that completed. */
    public void fail(Progress.SegmentFailed failed) {
        update(
                "status = FAILED, cause = ?1 where submission = ?2 and segment = ?3 and status = ACCEPTED",
                failed.cause(),
                failed.submission(),
                failed.segment());
    }

    public Tally tally(UUID submission) {
        return select("""
                        select count(*), count(*) filter (where status = COMPLETE), coalesce(sum(runs), 0L),
                            min(segment || ': ' || cause)
                        from SubmissionPart where submission = ?1""", Tally.class).setParameter(1, submission).getSingleResult();
    }

    private <T> TypedQuery<T> select(String query, Class<T> row) {
        return getEntityManager().createQuery(query, row);
    }
}
