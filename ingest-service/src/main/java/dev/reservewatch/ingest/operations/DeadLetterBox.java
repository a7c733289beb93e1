package dev.reservewatch.ingest.operations;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.intake.Dispatcher;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.platform.messaging.Outgoing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;

/** Every service's dead letters, kept where they can be listed and sent again. */
@ApplicationScoped
@Transactional
public class DeadLetterBox {
    private final DeadLetterStore letters;
    private final Outbox outbox;
    private final Dispatcher dispatcher;

    DeadLetterBox(DeadLetterStore letters, IngestMessaging messaging, Dispatcher dispatcher) {
        this.letters = letters;
        this.outbox = messaging.outbox();
        this.dispatcher = dispatcher;
    }

    public void keep(RecordRejected letter) {
        letters.add(letter);
    }

    public List<DeadLetter> list(long after, int limit) {
        return letters.after(after, limit);
    }

    /** Sends the record to its topic again, and then its segment's share of the submission, so that this can complete. */
    public void replay(long id) {
        Outgoing letter = letters.takeForReplay(id).orElseThrow(() -> Api.notFound("there is no dead letter " + id));
        outbox.appendMessages(List.of(letter));
        CloudEvent.submissionOf(letter.bytes()).ifPresent(submission -> dispatcher.resend(letter.key(), submission));
    }
}
