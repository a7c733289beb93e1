package dev.reservewatch.platform.messaging;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Sends the outbox to Kafka in batches, and removes a row only once the broker has acknowledged it. */
final class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH_ROWS = 500;
    private static final int BATCH_BYTES = 4 << 20;

    // A commit wakes the relay at once. Polling finds what a crashed or another instance left.
    private static final Duration POLL = Duration.ofMillis(500);

    // The instance that holds the lock may not have seen this one's rows.
    private static final Duration LOCKED_OUT = Duration.ofMillis(20);

    private final String service;
    private final OutboxStore store;
    private final Sender sender;
    private final Counter published;
    private final Semaphore work = new Semaphore(0);
    private final Thread thread;
    private volatile boolean stopping;

    OutboxRelay(String service, OutboxStore store, Sender sender, MeterRegistry meters) {
        this.service = service;
        this.store = store;
        this.sender = sender;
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
                Duration pause = QuarkusTransaction.requiringNew().call(this::sendBatch);
                backoff.reset();
                work.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!stopping) {
                    backoff.pause(e);
                }
            }
        }
    }

    /** Returns how long to wait before the next, unless woken. */
    private Duration sendBatch() {
        // One instance relays at a time, or a segment's events could overtake each other.
        if (!store.tryLock()) {
            return LOCKED_OUT;
        }
        List<OutboxStore.Unsent> rows = store.oldest(BATCH_ROWS, BATCH_BYTES);
        if (rows.isEmpty()) {
            return POLL;
        }
        sender.sendAll(rows.stream().map(OutboxStore.Unsent::message).toList());
        store.remove(rows);
        published.increment(rows.size());
        return rows.get(0).queued() > rows.size() ? Duration.ZERO : POLL;
    }
}
