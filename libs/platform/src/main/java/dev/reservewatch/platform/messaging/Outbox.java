package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.EventType;
import dev.reservewatch.platform.database.Database;
import io.quarkus.arc.Arc;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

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
    public void append(Iterable<? extends Event> events) {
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
        database.run(connection -> insert(connection, events));
    }

    private int[] insert(Connection connection, Iterable<? extends Event> events) throws SQLException {
        try (PreparedStatement insert =
                connection.prepareStatement("insert into outbox (topic, segment, message) values (?, ?, ?)")) {
            int pending = 0;
            for (Event event : events) {
                for (byte[] message : Fragments.messagesFor(service, event)) {
                    insert.setString(1, EventType.of(event).topic().kafkaName());
                    insert.setString(2, event.segment());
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
