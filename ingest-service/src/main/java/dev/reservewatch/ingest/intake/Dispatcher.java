package dev.reservewatch.ingest.intake;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.submission.SubmissionPart;
import dev.reservewatch.platform.Chore;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.messaging.Outbox;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Publishes a small submission at once, and a bulk load a little at a time, so that the queues stay short. */
@ApplicationScoped
public class Dispatcher {
    /** A part that has been out for longer than this no longer holds others back. */
    private static final String IN_FLIGHT =
            "select coalesce(sum(weight), 0) from submission_part where status = 'ACCEPTED' and released_at > now() - interval '1 minute'";

    private static final String NEXT = """
            select id from (select id, sum(weight) over (order by sequence, segment) - weight as ahead
            from (select * from submission_part where released_at is null order by sequence, segment limit ?) oldest) queue where ahead < ?""";

    private final Database database;
    private final Outbox outbox;
    private final IntakeConfig config;
    private final Chore chore = new Chore("The release of waiting segments", Duration.ofSeconds(2), this::releaseLater);

    Dispatcher(IngestMessaging messaging, IntakeConfig config) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
        this.config = config;
    }

    void start(@Observes StartupEvent event) {
        chore.start();
    }

    void stop(@Observes ShutdownEvent event) {
        chore.stop();
    }

    private boolean releaseLater() {
        QuarkusTransaction.requiringNew().run(this::releaseMore);
        return false;
    }

    void checkRoom() {
        if (database.one(
                        "select coalesce(sum(weight), 0) from submission_part where status = 'ACCEPTED'",
                        row -> row.getLong(1))
                > config.backlog()) {
            throw new Api.Overloaded("too much is waiting to be calculated; nothing was stored");
        }
    }

    /** The caller holds the lock on submissions. Returns the digest of each part. */
    List<String> queue(List<SegmentSubmitted> events) {
        List<SubmissionPart> parts =
                events.stream().map(SubmissionPart::accepted).toList();
        boolean small = parts.size() == 1
                || parts.stream().mapToInt(part -> part.weight).sum() <= config.window() / 4;
        if (small) {
            // Whatever is waiting for the same segments goes first, to keep each one's order.
            release(database.query(
                    "select id from submission_part where released_at is null and segment = any(?)",
                    row -> row.getObject(1, UUID.class),
                    (Object) events.stream().map(SegmentSubmitted::segment).toArray(String[]::new)));
            parts.forEach(part -> part.releasedAt = Database.now());
            outbox.append(events);
        }
        SubmissionPart.persist(parts);
        SubmissionPart.flush();
        if (!small) {
            releaseMore();
        }
        return parts.stream().map(part -> part.digest).toList();
    }

    public void releaseMore() {
        if (database.one(
                "select exists (select from submission_part where released_at is null)", row -> row.getBoolean(1))) {
            database.lock("submission");
            long room = config.window() - database.one(IN_FLIGHT, row -> row.getLong(1));
            release(database.query(NEXT, row -> row.getObject(1, UUID.class), config.window(), room));
        }
    }

    /** Sends parts again, in order: those of one segment or of all, and of one submission or of all. Returns how many. */
    @Transactional
    public int resend(@Nullable String segment, @Nullable UUID submission) {
        database.lock("submission");
        int parts = database.update("""
                update submission_part set released_at = null, status = 'ACCEPTED', cause = null
                where (?::text is null or segment = ?) and (?::uuid is null or submission = ?)""", segment, segment, submission, submission);
        releaseMore();
        return parts;
    }

    private void release(List<UUID> parts) {
        if (!parts.isEmpty()) {
            outbox.append(database.query("""
                    with released as (update submission_part set released_at = now() where id = any(?) returning sequence, segment, event)
                    select event from released order by sequence, segment""", row -> Gzip.unpackJson(row.getBytes(1), SegmentSubmitted.class), (Object)
                    parts.toArray(UUID[]::new)));
        }
    }
}
