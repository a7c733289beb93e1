package dev.reservewatch.report.trail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.Event;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.platform.messaging.Outgoing;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Publishes an alert's or a close's event on its topic, and keeps the same message to be read over HTTP. */
@ApplicationScoped
public class Feed {
    private final Database database;
    private final Outbox outbox;

    /** The two feeds. */
    public enum Name {
        ALERTS,
        CLOSES
    }

    /** A message, and the cursor from which to read on after it. */
    public record Item(long position, RawJson event) {}

    Feed(ReportMessaging messaging) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
    }

    /** The caller holds the trail's lock. */
    public void publish(Name feed, List<? extends Event> events) {
        if (events.isEmpty()) {
            return;
        }
        List<Outgoing> messages =
                events.stream().map(event -> Outgoing.of("report", event)).toList();
        outbox.appendMessages(messages);
        database.batch(
                "insert into feed (name, message) values (?, ?)",
                messages.stream()
                        .map(message -> List.of(Labels.of(feed), new String(message.bytes(), UTF_8)))
                        .toList());
    }

    public List<Item> after(Name feed, long position, int limit) {
        return database.query(
                "select position, message from feed where name = ? and position > ? order by position limit ?",
                row -> new Item(row.getLong(1), new RawJson(row.getString(2))),
                Labels.of(feed),
                position,
                limit);
    }

    /** Changes whenever anything that a page shows may have. */
    public String stamp() {
        return database.one(
                "select concat((select max(position) from chain), '-', (select max(position) from feed))",
                row -> row.getString(1));
    }
}
