package dev.reservewatch.ingest.intake;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.submission.PartStore;
import dev.reservewatch.ingest.submission.SubmissionPart;
import dev.reservewatch.ingest.submission.SubmissionStore;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.messaging.Publisher;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Publishes a small submission at once, and a bulk load a little at a time, so that the queues stay short. */
@ApplicationScoped
public class Dispatcher {
    private final SubmissionStore submissions;
    private final PartStore parts;
    private final IntakeConfig config;
    private final Publisher outbox;

    @Inject
    Dispatcher(SubmissionStore submissions, PartStore parts, IntakeConfig config, IngestMessaging messaging) {
        this(submissions, parts, config, messaging.outbox());
    }

    Dispatcher(SubmissionStore submissions, PartStore parts, IntakeConfig config, Publisher outbox) {
        this.submissions = submissions;
        this.parts = parts;
        this.config = config;
        this.outbox = outbox;
    }

    void checkRoom() {
        if (parts.backlog() > config.backlog()) {
            throw new Api.Overloaded("too much is waiting to be calculated; nothing was stored");
        }
    }

    /** The caller holds the lock on submissions. Returns the digest of each part. */
    List<String> queue(List<SegmentSubmitted> changes) {
        List<SubmissionPart> added =
                changes.stream().map(SubmissionPart::accepted).toList();
        if (isSmall(added)) {
            // Whatever is waiting for the same segments goes first, to keep each one's order.
            release(parts.waitingFor(
                    changes.stream().map(SegmentSubmitted::segment).toList()));
            added.forEach(part -> part.releasedAt = Database.now());
            outbox.append(parts.linked(changes));
            parts.add(added);
        } else {
            parts.add(added);
            releaseMore();
        }
        return added.stream().map(part -> part.digest).toList();
    }

    private boolean isSmall(List<SubmissionPart> added) {
        return added.size() == 1 || added.stream().mapToInt(part -> part.weight).sum() <= config.window() / 4;
    }

    /** Fills the window from the oldest parts. The last may overrun it, or a part heavier than the window would never go. */
    public void releaseMore() {
        if (parts.waiting(1).isEmpty()) {
            return;
        }
        submissions.lock();
        long room = config.window() - parts.inFlight();
        List<UUID> next = new ArrayList<>();
        for (PartStore.Waiting part : parts.waiting(config.window())) {
            if (room <= 0) {
                break;
            }
            next.add(part.id());
            room -= part.weight();
        }
        release(next);
    }

    /** Only once a good part of the window is free. Segments that went one by one would each cost every service a commit. */
    public void releaseNextLot() {
        if (parts.inFlight() <= config.window() / 2) {
            releaseMore();
        }
    }

    /** Sends parts again, in order: those of one segment or of all, and of one submission or of all. Returns how many. */
    @Transactional
    public int resend(@Nullable String segment, @Nullable UUID submission) {
        submissions.lock();
        int requeued = parts.requeue(segment, submission);
        releaseMore();
        return requeued;
    }

    private void release(List<UUID> waiting) {
        if (!waiting.isEmpty()) {
            outbox.append(parts.linked(parts.release(waiting)));
        }
    }
}
