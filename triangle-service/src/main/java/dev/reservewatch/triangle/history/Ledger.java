package dev.reservewatch.triangle.history;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.triangle.TriangleMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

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
        Set<String> segments = events.stream().map(Event::segment).collect(Collectors.toCollection(TreeSet::new));
        // During a rebalance two instances can briefly hold one partition.
        database.query(
                "select pg_advisory_xact_lock('revision'::regclass::oid::int, hashtext(name)) from unnest(?) name",
                row -> true,
                (Object) segments.toArray(String[]::new));
        Map<String, List<SegmentSubmitted>> held = SegmentChange.of(segments);
        Map<String, Map<LocalDate, Integer>> revisions = Revision.latest(segments);
        Map<String, SegmentState> states = new HashMap<>();
        for (Event event : events) {
            if (!(event instanceof SegmentSubmitted change)) {
                throw Inbox.unexpected(event);
            }
            String segment = change.segment();
            SegmentState before =
                    states.computeIfAbsent(segment, name -> SegmentState.of(name, held.getOrDefault(name, List.of())));
            if (!before.holds(change)) {
                states.put(segment, take(change, before, revisions.computeIfAbsent(segment, name -> new HashMap<>())));
            }
        }
    }

    private SegmentState take(SegmentSubmitted change, SegmentState before, Map<LocalDate, Integer> revisions) {
        SegmentState after = before.after(change);
        SegmentChange.store(change, after.dataRevision());
        List<LocalDate> revised = after.revisedSince(before);
        List<Event> events = new ArrayList<>();
        for (LocalDate valuation : revised) {
            TriangleRevised triangle = after.triangle(valuation, revisions.merge(valuation, 1, Integer::sum));
            Revision.store(triangle);
            events.add(triangle);
        }
        events.add(
                new Progress.TrianglesPublished(change.segment(), change.cause().submission(), revised.size()));
        outbox.append(events);
        return after;
    }
}
