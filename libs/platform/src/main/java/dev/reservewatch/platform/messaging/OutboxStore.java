package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;

/** The outbox table. Its SQL is by hand, since every service's schema has one and not every service has Hibernate. */
final class OutboxStore {
    private static final int INSERT_BYTES = 8 << 20;
    private static final int LOOKED_AT = 10_000;
    private static final int TURN_BYTES = 500_000;

    /** A message that the broker has not yet acknowledged, and how many were seen to be queued, itself included. */
    record Unsent(long id, Outgoing message, long queued) {}

    private final Database database;

    OutboxStore(Database database) {
        this.database = database;
    }

    /** Messages are taken one by one and sent on every few megabytes, so that a bulk load is never in memory whole. */
    void add(Iterable<Outgoing> messages) {
        database.run(connection -> insert(connection, messages));
    }

    private static int[] insert(Connection connection, Iterable<Outgoing> messages) throws SQLException {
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
                if (pending > INSERT_BYTES) {
                    insert.executeBatch();
                    pending = 0;
                }
            }
            return insert.executeBatch();
        }
    }

    /**
     * False if another instance holds the lock. It lasts until the transaction ends. Losing that transaction's commit only
     * repeats messages, which inboxes drop, so it will not wait for the disk.
     */
    boolean tryLock() {
        return database.one(
                "select pg_try_advisory_xact_lock('outbox'::regclass::oid::bigint) as locked, set_config('synchronous_commit', 'off', true)",
                row -> row.getBoolean("locked"));
    }

    /** Each segment's oldest. The segments take turns, so that one with a great deal to send holds up no other. */
    List<Unsent> oldest(int mostRows, int mostBytes) {
        return database.query(
                """
                select id, topic, segment, message, queued from (
                    select *, sum(size) over (order by ahead, id) as running from (
                        select *, sum(size) over (partition by segment order by id) - size as ahead, count(*) over () as queued
                        from (select id, topic, segment, message, octet_length(message) as size from outbox order by id limit ?) oldest) ranked
                    where ahead < ? order by ahead, id limit ?) sized
                where running <= ? order by id""",
                row -> new Unsent(
                        row.getLong("id"),
                        new Outgoing(row.getString("topic"), row.getString("segment"), row.getBytes("message")),
                        row.getLong("queued")),
                LOOKED_AT,
                TURN_BYTES,
                mostRows,
                mostBytes);
    }

    void remove(List<Unsent> sent) {
        database.update("delete from outbox where id = any(?)", (Object)
                sent.stream().mapToLong(Unsent::id).toArray());
    }

    /** Of the oldest message; zero if there is none, and NaN while the database is down. */
    double ageInSeconds() {
        try {
            return database.one(
                    "select coalesce((select extract(epoch from now() - created_at) from outbox order by id limit 1), 0) as age",
                    row -> row.getDouble("age"));
        } catch (IllegalStateException down) {
            return Double.NaN;
        }
    }
}
