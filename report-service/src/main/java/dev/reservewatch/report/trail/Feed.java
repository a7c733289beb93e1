package dev.reservewatch.report.trail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.Event;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.platform.messaging.Outgoing;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Publishes an alert's or a close's event on its topic, and keeps the same message to be read over HTTP. */
@ApplicationScoped
public class Feed {
    private final FeedStore store;
    private final ChainStore chain;
    private final Outbox outbox;

    /** The two feeds. */
    public enum Name {
        ALERTS,
        CLOSES
    }

    /** A message, and the cursor from which to read on after it. */
    public record Item(long position, RawJson event) {}

    Feed(ReportMessaging messaging, FeedStore store, ChainStore chain) {
        this.store = store;
        this.chain = chain;
        this.outbox = messaging.outbox();
    }

    /** The caller holds the trail's lock. */
    public void publish(Name feed, List<? extends Event> events) {
        if (events.isEmpty()) {
            return;
        }
        List<Outgoing> messages =
                events.stream().map(event -> Outgoing.of("report", event)).toList();
        outbox.appendMessages(IntStream.range(0, events.size())
                .boxed()
                .flatMap(i ->
                        Stream.concat(Stream.of(messages.get(i)), messages.get(i).abridgement(events.get(i)).stream()))
                .toList());
        chain.enter(
                Chain.Kind.MESSAGE,
                store.add(
                        feed,
                        messages.stream()
                                .map(message -> new String(message.bytes(), UTF_8))
                                .toList()));
    }

    public List<Item> after(Name feed, long position, int limit) {
        return store.after(feed, position, limit);
    }

    /** Changes whenever anything that a page shows may have. */
    public String stamp() {
        return chain.head().position() + "-" + store.lastPosition();
    }
}
