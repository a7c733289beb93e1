package dev.reservewatch.triangle.history;

import dev.reservewatch.triangle.TriangleMessaging;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class ValuationListener {
    private final TriangleMessaging messaging;
    private final Ledger ledger;

    ValuationListener(TriangleMessaging messaging, Ledger ledger) {
        this.messaging = messaging;
        this.ledger = ledger;
    }

    @Incoming("triangle-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        messaging.inbox().receive(batch, ledger::apply);
    }
}
