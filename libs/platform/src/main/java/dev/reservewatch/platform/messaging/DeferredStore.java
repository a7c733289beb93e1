package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** The records that wait in the slow lane. Its SQL is by hand for the reason that {@link OutboxStore} gives. */
class DeferredStore {
    private static final String NEXT = """
            select * from deferred where id in (select min(id) from deferred group by segment) and segment <> all(?)
            order by segment <= ?, segment limit 1 for update skip locked""";

    private final Database database;

    /** One record, as it was received. */
    record Deferred(long id, ConsumerRecord<String, byte[]> record) {}

    DeferredStore(Database database) {
        this.database = database;
    }

    /** Those that have a record here. One that is being worked on counts until its effect has committed. */
    List<String> among(Set<String> segments) {
        return database.query(
                "select name from unnest(?) name where exists (select from deferred where segment = name)",
                row -> row.getString(1),
                (Object) segments.toArray(String[]::new));
    }

    void add(List<ConsumerRecord<String, byte[]>> records) {
        database.batch(
                "insert into deferred (topic, segment, partition, record_offset, message) values (?, ?, ?, ?, ?)",
                records.stream()
                        .map(record -> List.of(
                                record.topic(), record.key(), record.partition(), record.offset(), record.value()))
                        .toList());
    }

    /** The first record of the next segment in turn, passing over those that are in hand here or in another instance. */
    Optional<Deferred> next(String after, Set<String> inHand) {
        return database
                .query(
                        NEXT,
                        row -> new Deferred(
                                row.getLong("id"),
                                new ConsumerRecord<>(
                                        row.getString("topic"),
                                        row.getInt("partition"),
                                        row.getLong("record_offset"),
                                        row.getString("segment"),
                                        row.getBytes("message"))),
                        inHand.toArray(String[]::new),
                        after)
                .stream()
                .findFirst();
    }

    /** Removes it in the caller's transaction. False if another instance has done so. */
    boolean take(long id) {
        return database.update("delete from deferred where id = ?", id) > 0;
    }
}
