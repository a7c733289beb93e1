package dev.reservewatch.triangle.history;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Publisher;
import dev.reservewatch.triangle.TriangleMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes in submitted changes, and publishes one new revision of each valuation that each of them alters. */
@ApplicationScoped
public class Ledger {
    private final ChangeStore changes;
    private final RevisionStore revisions;
    private final Publisher outbox;

    @Inject
    Ledger(ChangeStore changes, RevisionStore revisions, TriangleMessaging messaging) {
        this(changes, revisions, messaging.outbox());
    }

    Ledger(ChangeStore changes, RevisionStore revisions, Publisher outbox) {
        this.changes = changes;
        this.revisions = revisions;
        this.outbox = outbox;
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void apply(List<Event> events) {
        SortedSet<String> segments = events.stream().map(Event::key).collect(Collectors.toCollection(TreeSet::new));
        // During a rebalance two instances can briefly hold one partition.
        changes.lock(segments);
        Map<String, List<SegmentSubmitted>> held = changes.of(segments);
        Numbering numbering = new Numbering(revisions, segments);
        Map<String, SegmentState> states = new HashMap<>();
        for (String segment : segments) {
            SegmentState state = SegmentState.of(segment, held.getOrDefault(segment, List.of()));
            numbering.restore(state);
            states.put(segment, state);
        }
        for (Event event : events) {
            if (!(event instanceof SegmentSubmitted change)) {
                throw Inbox.unexpected(event);
            }
            states.put(change.segment(), receive(change, requireNonNull(states.get(change.segment())), numbering));
        }
    }

    private SegmentState receive(SegmentSubmitted change, SegmentState before, Numbering numbering) {
        int taken = before.revisionOf(change);
        if (taken > 0) {
            repeat(change, SegmentState.of(change.segment(), before.changes().subList(0, taken)), numbering);
            return before;
        }
        Optional<HistoryMissing> missing = before.missingBefore(change);
        if (missing.isPresent()) {
            // Ingest then sends this change again too, after those that it follows.
            outbox.append(List.of(missing.get()));
            return before;
        }
        SegmentSubmitted stored = change.following(null);
        SegmentState after = before.after(stored);
        changes.add(stored, after.dataRevision());
        publish(change, numbering.revise(before, after));
        return after;
    }

    /** A change that is sent again on purpose gets the same revisions again, which rebuilds the services that follow. */
    private void repeat(SegmentSubmitted change, SegmentState then, Numbering numbering) {
        UUID held = then.changes().get(then.dataRevision() - 1).cause().submission();
        if (!held.equals(change.cause().submission())) {
            throw new IllegalStateException("number " + change.sequence() + " is that of submission " + held
                    + ", so ingest has lost some of its history; restore it");
        }
        publish(change, numbering.madeBy(then));
    }

    private void publish(SegmentSubmitted change, List<TriangleRevised> triangles) {
        Event end =
                new Progress.TrianglesPublished(change.segment(), change.cause().submission(), triangles.size());
        outbox.append(Stream.concat(triangles.stream(), Stream.of(end)).toList());
    }
}
