package dev.reservewatch.methods;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.reservewatch.events.Event;
import dev.reservewatch.platform.messaging.Handler;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Outbox;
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
class TriangleListener implements Handler {
    /** Whatever simulates names one of these. A message that only happens to hold one loses nothing but a moment. */
    private static final List<String> SIMULATIONS = List.of("bootstrap", "\"layer\"");

    private final Inbox inbox;
    private final Outbox outbox;

    TriangleListener(MethodsMessaging messaging) {
        this.outbox = messaging.outbox();
        this.inbox = messaging.inbox(this);
    }

    @Incoming("methods-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        inbox.receive(batch);
    }

    @Override
    public void handle(List<Event> events) {
        outbox.append(events.stream().map(Revaluation::answer).toList());
    }

    @Override
    public Collection<String> heavy(Map<String, List<byte[]>> bySegment) {
        return bySegment.entrySet().stream()
                .filter(segment -> segment.getValue().stream().anyMatch(TriangleListener::maySimulate))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean maySimulate(byte[] message) {
        return SIMULATIONS.stream().anyMatch(new String(message, ISO_8859_1)::contains);
    }
}
