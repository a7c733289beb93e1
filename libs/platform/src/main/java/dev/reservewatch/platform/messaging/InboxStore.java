package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import java.util.List;
import java.util.UUID;

/** The ids of the events that have had their effect. Its SQL is by hand for the reason that {@link OutboxStore} gives. */
class InboxStore {
    private final Database database;

    InboxStore(Database database) {
        this.database = database;
    }

    /** Keeps the ids in the caller's transaction, and returns those that were not there before. */
    List<UUID> addNew(List<UUID> events) {
        return database.query(
                "insert into inbox (event) select unnest(?) on conflict do nothing returning event",
                row -> row.getObject("event", UUID.class),
                (Object) events.toArray(UUID[]::new));
    }
}
