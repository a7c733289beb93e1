package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import dev.reservewatch.platform.database.Database;
import io.quarkus.arc.Arc;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collection;

/** Stores events in the caller's transaction, so that a change and its events commit together or not at all. */
public final class Outbox {
    private static final int BATCH_BYTES = 8 << 20;

    private final String service;
    private final Database database;
    private final Runnable onCommit;

    Outbox(String service, Database database, Runnable onCommit) {
        this.service = service;
        this.database = database;
        this.onCommit = onCommit;
    }

    /** Events of one segment are published in this order, provided the caller holds that segment's lock. */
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
        database.run(connection -> insert(connection, messages));
    }

    private int[] insert(Connection connection, Iterable<Outgoing> messages) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("insert into outbox (topic, segment, message) values (?, ?, ?)")) {
            int pending = 0;
            for (Outgoing outgoing : messages) {
                for (byte[] message : Fragments.split(outgoing.bytes())) {
                    insert.setString(1, outgoing.topic());
                    insert.setString(2, outgoing.key());
                    insert.setBytes(3, message);
                    insert.addBatch();
                    pending += message.length;
                }
                if (pending > BATCH_BYTES) {
                    insert.executeBatch();
                    pending = 0;
                }
            }
            return insert.executeBatch();
        }
    }
}
