package dev.reservewatch.ingest.operations;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Inquiry;
import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.intake.Dispatcher;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.platform.messaging.Inbox;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Startup
@Singleton
class ProgressListener {
    private final Inbox inbox;
    private final Receipts receipts;
    private final Dispatcher dispatcher;
    private final DeadLetterBox letters;
    private final Answers answers;

    ProgressListener(
            IngestMessaging messaging,
            Receipts receipts,
            Dispatcher dispatcher,
            DeadLetterBox letters,
            Answers answers) {
        this.answers = answers;
        this.dispatcher = dispatcher;
        this.letters = letters;
        this.receipts = receipts;
        this.inbox = messaging.inbox(this::handle);
    }

    @Incoming("ingest-in")
    @Blocking
    void on(ConsumerRecords<String, byte[]> batch) {
        inbox.receive(batch);
    }

    private void handle(List<Event> events) {
        for (Event event : events) {
            if (event instanceof RecordRejected letter) {
                letters.keep(letter);
            } else if (event instanceof Inquiry.Asked question) {
                answers.to(question);
            } else if (event instanceof HistoryMissing missing) {
                answers.to(missing);
            } else {
                receipts.record(event);
            }
        }
        dispatcher.releaseNextLot();
    }
}
