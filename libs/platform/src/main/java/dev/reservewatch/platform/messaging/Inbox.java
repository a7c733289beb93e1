package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.EventType;
import dev.reservewatch.platform.database.Outages;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jboss.logging.Logger;

/**
 * Gives each event exactly one effect. A batch commits with the ids that it held; an outage is retried in place, which
 * keeps the order; and only a record that fails by itself is set aside.
 */
public final class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);
    private static final int ATTEMPTS = 3;

    /** A batch is held in memory once parsed, so large records go a few at a time. */
    private static final int BATCH_BYTES = 2 << 20;

    private final String service;
    private final Transactions transactions;
    private final Envelopes envelopes;
    private final DeadLetters deadLetters;
    private final SlowLane lane;
    private final Handler handler;
    private final Counter consumed;
    private volatile boolean stopping;

    Inbox(
            String service,
            Transactions transactions,
            Envelopes envelopes,
            Publisher outbox,
            SlowLane lane,
            Handler handler,
            MeterRegistry meters) {
        this.lane = lane;
        this.handler = handler;
        this.service = service;
        this.transactions = transactions;
        this.envelopes = envelopes;
        this.deadLetters = new DeadLetters(service, outbox, meters);
        this.consumed = meters.counter("reservewatch.events.consumed", "service", service);
    }

    /** Returns once every record's effect, its place in the slow lane or its dead letter is committed. */
    public void receive(ConsumerRecords<String, byte[]> records) {
        List<ConsumerRecord<String, byte[]>> batch = new ArrayList<>(records.count());
        long bytes = 0;
        for (ConsumerRecord<String, byte[]> record : records) {
            batch.add(record);
            bytes += record.serializedValueSize();
            if (bytes > BATCH_BYTES) {
                receive(batch);
                batch = new ArrayList<>();
                bytes = 0;
            }
        }
        if (!batch.isEmpty()) {
            receive(batch);
        }
    }

    private void receive(List<ConsumerRecord<String, byte[]>> batch) {
        AtomicBoolean diverted = new AtomicBoolean();
        Optional<Throwable> failure = commit(
                () -> {
                    List<ConsumerRecord<String, byte[]>> light = lane.divert(batch);
                    diverted.set(light.size() < batch.size());
                    handle(light);
                },
                batch.size() == 1 ? ATTEMPTS : 1);
        if (failure.isEmpty()) {
            consumed.increment(batch.size());
        } else if (batch.size() > 1) {
            receive(batch.subList(0, batch.size() / 2));
            receive(batch.subList(batch.size() / 2, batch.size()));
        } else {
            commit(() -> deadLetters.setAside(batch.get(0), failure.get()), Integer.MAX_VALUE);
        }
        if (diverted.get()) {
            lane.wake();
        }
    }

    /** A record leaves the slow lane in the transaction of its effect, or of its dead letter. */
    void resume(DeferredStore.Deferred deferred) {
        commit(ifTaken(deferred, () -> handle(List.of(deferred.record()))), ATTEMPTS)
                .ifPresent(failure -> commit(
                        ifTaken(deferred, () -> deadLetters.setAside(deferred.record(), failure)), Integer.MAX_VALUE));
    }

    private Runnable ifTaken(DeferredStore.Deferred deferred, Runnable work) {
        return () -> {
            if (lane.take(deferred.id())) {
                work.run();
            }
        };
    }

    private void handle(List<ConsumerRecord<String, byte[]>> records) {
        List<Event> events = records.isEmpty() ? List.of() : envelopes.unseen(records);
        if (!events.isEmpty()) {
            Traces.around(service, events, handler::handle);
        }
    }

    /** Returns the fault if the work fails that many times while the database is up. */
    private Optional<Throwable> commit(Runnable work, int attempts) {
        Backoff backoff = new Backoff(LOG, service + " cannot store what it receives");
        int faults = 0;
        while (true) {
            try {
                transactions.run(work);
                return Optional.empty();
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                if (stopping || Thread.currentThread().isInterrupted()) {
                    throw new IllegalStateException(service + " is stopping; the batch will be delivered again", e);
                }
                if (Outages.isOutage(e) || !transactions.isUp() || attempts == Integer.MAX_VALUE) {
                    backoff.pause(e);
                } else if (++faults == attempts) {
                    return Optional.of(e);
                }
            }
        }
    }

    /** For a handler that meets an event which does not belong on its topic. It becomes a dead letter. */
    public static IllegalArgumentException unexpected(Event event) {
        return new IllegalArgumentException(
                "unexpected event " + EventType.of(event).cloudEventType());
    }

    void start() {
        lane.start(service, this::resume);
    }

    void stop() {
        stopping = true;
        lane.stop();
    }
}
