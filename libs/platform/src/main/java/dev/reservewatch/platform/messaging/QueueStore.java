package dev.reservewatch.platform.messaging;

import dev.reservewatch.platform.database.Database;
import java.util.List;

/** Gives back the disk that a burst of messages took. PostgreSQL would keep it for as long as few rows change. */
record QueueStore(Database database) {
    private static final List<String> TABLES = List.of("outbox", "fragment", "deferred");
    private static final long WORTH_BYTES = 2 << 20;

    boolean giveBack() {
        TABLES.stream()
                .filter(this::isEmptyButLarge)
                .forEach(table -> database.update("vacuum (skip_locked) " + table));
        return false;
    }

    private boolean isEmptyButLarge(String table) {
        return database.one(
                "select pg_total_relation_size('%s') - pg_indexes_size('%<s') > ? and not exists (select from %<s)"
                        .formatted(table),
                row -> row.getBoolean(1),
                WORTH_BYTES);
    }
}
