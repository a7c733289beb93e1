package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import java.util.List;
import java.util.UUID;

/** The pieces of large events that are not yet whole. Its SQL is by hand for the reason that {@link OutboxStore} gives. */
class FragmentStore {
    private final Database database;

    FragmentStore(Database database) {
        this.database = database;
    }

    /** Returns how many pieces of the event are now held. A piece that is held already is left as it is. */
    int add(UUID event, int position, byte[] bytes) {
        database.update(
                "insert into fragment (event, position, bytes) values (?, ?, ?) on conflict do nothing",
                event,
                position,
                bytes);
        return database.one("select count(*) as held from fragment where event = ?", row -> row.getInt("held"), event);
    }

    /** Removes an event's pieces, and returns them in order. */
    List<byte[]> take(UUID event) {
        return database.query(
                "with taken as (delete from fragment where event = ? returning position, bytes) select bytes from taken order by position",
                row -> row.getBytes("bytes"),
                event);
    }
}
