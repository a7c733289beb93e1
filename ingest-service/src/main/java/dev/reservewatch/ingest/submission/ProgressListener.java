package dev.reservewatch.ingest.submission;

import dev.reservewatch.ingest.IngestMessaging;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class ProgressListener {
    private final IngestMessaging messaging;
    private final Receipts receipts;

    ProgressListener(IngestMessaging messaging, Receipts receipts) {
        this.messaging = messaging;
        this.receipts = receipts;
    }

    @Incoming("ingest-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        messaging.inbox().receive(batch, receipts::record);
    }
}
