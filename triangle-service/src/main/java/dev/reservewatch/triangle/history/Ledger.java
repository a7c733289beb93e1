package dev.reservewatch.triangle.history;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Place;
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
import java.util.SortedSet;
import java.util.TreeSet;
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
        Map<Place, Integer> highest = new HashMap<>(revisions.highest(segments));
        Map<String, SegmentState> states = new HashMap<>();
        for (Event event : events) {
            if (!(event instanceof SegmentSubmitted change)) {
                throw Inbox.unexpected(event);
            }
            SegmentState before = states.computeIfAbsent(
                    change.segment(), name -> SegmentState.of(name, held.getOrDefault(name, List.of())));
            int taken = before.revisionOf(change);
            if (taken == 0) {
                states.put(change.segment(), take(change, before, highest));
            } else {
                repeat(
                        change,
                        SegmentState.of(change.segment(), before.changes().subList(0, taken)));
            }
        }
    }

    private SegmentState take(SegmentSubmitted change, SegmentState before, Map<Place, Integer> highest) {
        SegmentState after = before.after(change);
        changes.add(change, after.dataRevision());
        List<TriangleRevised> triangles = after.revisedSince(before).stream()
                .map(place -> after.triangle(place, highest.merge(place, 1, Integer::sum)))
                .toList();
        revisions.add(triangles);
        publish(change, triangles);
        return after;
    }

    /** A change that is sent again on purpose gets the same revisions again, which rebuilds the services that follow. */
    private void repeat(SegmentSubmitted change, SegmentState then) {
        publish(
                change,
                revisions.madeAt(change.segment(), then.dataRevision()).stream()
                        .map(held -> then.triangle(held.place(), held.revision))
                        .toList());
    }

    private void publish(SegmentSubmitted change, List<TriangleRevised> triangles) {
        Event end =
                new Progress.TrianglesPublished(change.segment(), change.cause().submission(), triangles.size());
        outbox.append(Stream.concat(triangles.stream(), Stream.of(end)).toList());
    }
}
