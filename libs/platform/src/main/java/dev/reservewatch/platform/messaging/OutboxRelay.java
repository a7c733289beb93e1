package dev.reservewatch.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.platform.database.Database;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/** Sends the outbox to Kafka in batches, and removes a row only once the broker has acknowledged it. */
final class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH_ROWS = 500;
    private static final int BATCH_BYTES = 4 << 20;

    // A commit wakes the relay at once. Polling finds what a crashed or another instance left.
    private static final long POLL_MILLIS = 500;

    private static final String OLDEST = """
            select id, topic, segment, message from (
                select *, sum(octet_length(message)) over (order by id) as running
                from (select * from outbox order by id limit ?) oldest) sized
            where running <= ? order by id""";

    private record Unsent(long id, String topic, String segment, ByteBuffer message) {}

    private final String service;
    private final Database database;
    private final Emitter<byte[]> channel;
    private final Counter published;
    private final Semaphore work = new Semaphore(0);
    private final Thread thread;
    private volatile boolean stopping;

    OutboxRelay(String service, Database database, Emitter<byte[]> channel, MeterRegistry meters) {
        this.service = service;
        this.database = database;
        this.channel = channel;
        this.published = meters.counter("reservewatch.events.published", "service", service);
        this.thread = new Thread(this::relay, service + "-outbox");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void wake() {
        work.release();
    }

    void stop() {
        stopping = true;
        wake();
        try {
            thread.join(2_000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void relay() {
        Backoff backoff = new Backoff(LOG, service + " cannot publish");
        while (!stopping && !Thread.currentThread().isInterrupted()) {
            try {
                work.drainPermits();
                boolean more = QuarkusTransaction.requiringNew().call(this::sendBatch);
                backoff.reset();
                if (!more) {
                    work.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!stopping) {
                    backoff.pause(e);
                }
            }
        }
    }

    private boolean sendBatch() {
        // One instance relays at a time, or a segment's events could overtake each other.
        if (!database.query(
                        "select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint)", row -> row.getBoolean(1))
                .get(0)) {
            return false;
        }
        List<Unsent> rows = database.query(
                OLDEST,
                row -> new Unsent(row.getLong(1), row.getString(2), row.getString(3), ByteBuffer.wrap(row.getBytes(4))),
                BATCH_ROWS,
                BATCH_BYTES);
        if (rows.isEmpty()) {
            return false;
        }
        rows.stream().map(this::send).toList().forEach(CompletableFuture::join);
        // Losing this commit only repeats messages, which inboxes drop, so it need not wait for the disk.
        database.update("set local synchronous_commit = off");
        database.update("delete from outbox where id = any(?)", (Object)
                rows.stream().mapToLong(Unsent::id).toArray());
        published.increment(rows.size());
        return true;
    }

    private CompletableFuture<Boolean> send(Unsent row) {
        CompletableFuture<Boolean> acknowledged = new CompletableFuture<>();
        channel.send(Message.of(row.message().array())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(row.topic())
                        .withKey(row.segment())
                        .withHeaders(List.of(new RecordHeader("content-type", CloudEvent.CONTENT_TYPE.getBytes(UTF_8))))
                        .build())
                .withAck(() -> CompletableFuture.runAsync(() -> acknowledged.complete(true), Runnable::run))
                .withNack(failure ->
                        CompletableFuture.runAsync(() -> acknowledged.completeExceptionally(failure), Runnable::run)));
        return acknowledged;
    }
}
