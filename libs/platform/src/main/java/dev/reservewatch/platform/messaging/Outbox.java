package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import io.quarkus.arc.Arc;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.util.Collection;

/** Stores events in the caller's transaction, so that a change and its events commit together or not at all. */
public final class Outbox implements Publisher {

    private final String service;
    private final OutboxStore store;
    private final Runnable onCommit;

    Outbox(String service, OutboxStore store, Runnable onCommit) {
        this.service = service;
        this.store = store;
        this.onCommit = onCommit;
    }

    /** Events of one segment are published in this order, provided the caller holds that segment's lock. */
    @Override
    public void append(Collection<? extends Event> events) {
        appendMessages(
                () -> events.stream().map(event -> Outgoing.of(service, event)).iterator());
    }

    /** For a caller that keeps the message too, or sends one again. */
    public void appendMessages(Iterable<Outgoing> messages) {
        // Registering fails if there is no transaction, which is the check that this class needs.
        Arc.container()
                .instance(TransactionSynchronizationRegistry.class)
                .get()
                .registerInterposedSynchronization(new Synchronization() {
                    @Override
                    public void beforeCompletion() {}

                    @Override
                    public void afterCompletion(int status) {
                        onCommit.run();
                    }
                });
        store.add(messages);
    }
}
