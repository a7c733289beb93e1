package dev.reservewatch.report.trail;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Appends to the audit trail, in the transaction that stores what each entry is about. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Chain {
    public static final Head START = new Head(0, "0".repeat(64));

    private final Database database;

    /** What an entry is about, named as its table is. */
    public enum Kind {
        SUBMISSION,
        RUN,
        ACKNOWLEDGEMENT,
        CLOSE,
        DECISION
    }

    /** The last entry. */
    public record Head(long position, String hash) {
        public Head after(String kind, UUID subject, String digest) {
            return new Head(position + 1, digest(hash, position + 1, kind, subject, digest));
        }
    }

    Chain(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** Held to the end of the transaction. It orders the trail, the feeds, and every decision that depends on what is current. */
    public Head lock() {
        database.lock("chain");
        return database
                .query(
                        "select position, hash from chain order by position desc limit 1",
                        row -> new Head(row.getLong(1), row.getString(2)))
                .stream()
                .findFirst()
                .orElse(START);
    }

    /** Takes each subject's digest, in order. */
    public Head append(Kind kind, Map<UUID, String> digests) {
        Head head = lock();
        List<List<Object>> rows = new ArrayList<>();
        for (Map.Entry<UUID, String> subject : digests.entrySet()) {
            head = head.after(Labels.of(kind), subject.getKey(), subject.getValue());
            rows.add(List.of(head.position, Labels.of(kind), subject.getKey(), subject.getValue(), head.hash));
        }
        database.batch("insert into chain values (?, ?, ?, ?, ?)", rows);
        return head;
    }

    /** Of some values, such that no two lists of them can be mistaken for each other. */
    public static String digest(@Nullable Object... values) {
        return Sha256.of(Json.write(Arrays.stream(values)
                .map(value ->
                        value instanceof byte[] bytes ? Sha256.of(bytes) : value == null ? null : value.toString())
                .toList()));
    }
}
