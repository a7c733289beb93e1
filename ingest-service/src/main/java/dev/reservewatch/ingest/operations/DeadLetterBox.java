package dev.reservewatch.ingest.operations;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.intake.Dispatcher;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.platform.messaging.Outgoing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Base64;
import java.util.List;

/** Every service's dead letters, kept where they can be listed and sent again. */
@ApplicationScoped
@Transactional
public class DeadLetterBox {
    private final Database database;
    private final Outbox outbox;
    private final Dispatcher dispatcher;

    /** A record that a service set aside. */
    public record DeadLetter(long id, String topic, String key, String cause, Instant receivedAt, int replays) {}

    DeadLetterBox(IngestMessaging messaging, Dispatcher dispatcher) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
        this.dispatcher = dispatcher;
    }

    public void keep(RecordRejected letter) {
        database.update(
                "insert into dead_letter (topic, key, cause, message) values (?, ?, ?, ?)",
                letter.topic(),
                letter.segment(),
                letter.cause(),
                Base64.getDecoder().decode(letter.value()));
    }

    public List<DeadLetter> list(long after, int limit) {
        return database.query(
                "select id, topic, key, cause, received_at, replays from dead_letter where id > ? order by id limit ?",
                row -> new DeadLetter(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        Database.instant(row, "received_at"),
                        row.getInt(6)),
                after,
                limit);
    }

    /** Sends the record to its topic again, and then its segment's share of the submission, so that this can complete. */
    public void replay(long id) {
        Outgoing letter = database
                .query(
                        "update dead_letter set replays = replays + 1 where id = ? returning topic, key, message",
                        row -> new Outgoing(row.getString(1), row.getString(2), row.getBytes(3)),
                        id)
                .stream()
                .findFirst()
                .orElseThrow(() -> Api.notFound("there is no dead letter " + id));
        outbox.appendMessages(List.of(letter));
        CloudEvent.submissionOf(letter.bytes()).ifPresent(submission -> dispatcher.resend(letter.key(), submission));
    }
}
