package dev.reservewatch.triangle.history;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.triangle.TriangleMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes in submitted changes, and publishes one new revision of each valuation that each of them alters. */
@ApplicationScoped
public class Ledger {
    private final Database database;
    private final Outbox outbox;

    Ledger(TriangleMessaging messaging) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void apply(List<Event> events) {
        Set<String> segments = events.stream().map(Event::key).collect(Collectors.toCollection(TreeSet::new));
        // During a rebalance two instances can briefly hold one partition.
        database.query(
                "select pg_advisory_xact_lock('revision'::regclass::oid::int, hashtext(name)) from unnest(?) name",
                row -> true,
                (Object) segments.toArray(String[]::new));
        Map<String, List<SegmentSubmitted>> held = SegmentChange.of(segments);
        Map<Place, Integer> revisions = Revision.latest(segments);
        Map<String, SegmentState> states = new HashMap<>();
        for (Event event : events) {
            if (!(event instanceof SegmentSubmitted change)) {
                throw Inbox.unexpected(event);
            }
            SegmentState before = states.computeIfAbsent(
                    change.segment(), name -> SegmentState.of(name, held.getOrDefault(name, List.of())));
            int taken = before.revisionOf(change);
            if (taken == 0) {
                states.put(change.segment(), take(change, before, revisions));
            } else {
                repeat(
                        change,
                        SegmentState.of(change.segment(), before.changes().subList(0, taken)));
            }
        }
    }

    private SegmentState take(SegmentSubmitted change, SegmentState before, Map<Place, Integer> revisions) {
        SegmentState after = before.after(change);
        SegmentChange.store(change, after.dataRevision());
        List<TriangleRevised> triangles = after.revisedSince(before).stream()
                .map(place -> after.triangle(place, revisions.merge(place, 1, Integer::sum)))
                .toList();
        triangles.forEach(Revision::store);
        publish(change, triangles);
        return after;
    }

    /** A change that is sent again on purpose gets the same revisions again, which rebuilds the services that follow. */
    private void repeat(SegmentSubmitted change, SegmentState then) {
        publish(
                change,
                Revision.<Revision>stream(
                                "source = ?1 and dataRevision = ?2 order by segment, valuation",
                                change.segment(),
                                then.dataRevision())
                        .map(held -> then.triangle(new Place(held.segment, held.valuation), held.revision))
                        .toList());
    }

    private void publish(SegmentSubmitted change, List<TriangleRevised> triangles) {
        outbox.append(Stream.<Event>concat(
                        triangles.stream(),
                        Stream.of(new Progress.TrianglesPublished(
                                change.segment(), change.cause().submission(), triangles.size())))
                .toList());
    }
}
