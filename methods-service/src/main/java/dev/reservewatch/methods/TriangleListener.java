package dev.reservewatch.methods;

import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class TriangleListener {
    private final MethodsMessaging messaging;

    TriangleListener(MethodsMessaging messaging) {
        this.messaging = messaging;
    }

    @Incoming("methods-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        messaging
                .inbox()
                .receive(
                        batch,
                        events -> messaging
                                .outbox()
                                .append(events.stream().map(Revaluation::answer).toList()));
    }
}
