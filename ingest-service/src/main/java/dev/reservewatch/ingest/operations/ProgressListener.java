package dev.reservewatch.ingest.operations;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.intake.Dispatcher;
import dev.reservewatch.ingest.submission.Receipts;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Singleton
class ProgressListener {
    private final IngestMessaging messaging;
    private final Receipts receipts;

    private final Dispatcher dispatcher;
    private final DeadLetterBox letters;

    ProgressListener(IngestMessaging messaging, Receipts receipts, Dispatcher dispatcher, DeadLetterBox letters) {
        this.dispatcher = dispatcher;
        this.letters = letters;
        this.messaging = messaging;
        this.receipts = receipts;
    }

    @Incoming("ingest-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        messaging.inbox().receive(batch, events -> {
            for (Event event : events) {
                if (event instanceof RecordRejected letter) {
                    letters.keep(letter);
                } else {
                    receipts.record(event);
                }
            }
            dispatcher.releaseMore();
        });
    }
}
