package dev.reservewatch.triangle.history;

import dev.reservewatch.events.Event;
import dev.reservewatch.platform.messaging.Handler;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.triangle.TriangleMessaging;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Startup
@Singleton
class ValuationListener implements Handler {
    private final Inbox inbox;
    private final Ledger ledger;
    private final ChangeStore changes;

    ValuationListener(TriangleMessaging messaging, Ledger ledger, ChangeStore changes) {
        this.ledger = ledger;
        this.changes = changes;
        this.inbox = messaging.inbox(this);
    }

    @Incoming("triangle-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        inbox.receive(batch);
    }

    @Override
    public void handle(List<Event> events) {
        ledger.apply(events);
    }

    /** One line of assumptions can revise the whole of a long history. */
    @Override
    public Collection<String> heavy(Map<String, List<byte[]>> bySegment) {
        return changes.large(bySegment.keySet());
    }
}
