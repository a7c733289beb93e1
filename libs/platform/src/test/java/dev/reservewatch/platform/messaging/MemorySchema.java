package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A service's messaging tables and the effects of its events, in memory. Work that fails is rolled back. */
final class MemorySchema implements Transactions {
    final List<Event> effects = new ArrayList<>();
    final List<Event> outbox = new ArrayList<>();
    final Map<UUID, Map<Integer, byte[]>> pieces = new HashMap<>();
    private final Set<UUID> seen = new HashSet<>();

    int commits;

    /** How many more times the database will be found to be down. */
    int downFor;

    /** What the next events meet. */
    Handler handler = effects::addAll;

    final NavigableMap<Long, ConsumerRecord<String, byte[]>> deferred = new TreeMap<>();
    private final SlowLane lane = new SlowLane(new Waiting(), events -> {});
    private final MeterRegistry meters = new SimpleMeterRegistry();
    final Inbox inbox = new Inbox(
            "test",
            this,
            new Envelopes("test", new Seen(), new Pieces(), meters),
            outbox::addAll,
            lane,
            events -> handler.handle(events),
            meters);

    /** As the slow lane's threads would. */
    void finishDeferred() {
        boolean more = true;
        while (more) {
            more = lane.workOnNext(inbox::resume);
        }
    }

    @Override
    public void run(Runnable work) {
        if (downFor > 0) {
            throw new IllegalStateException("no connection");
        }
        int effectsBefore = effects.size();
        int outboxBefore = outbox.size();
        var deferredBefore = Map.copyOf(deferred);
        Set<UUID> seenBefore = Set.copyOf(seen);
        Map<UUID, Map<Integer, byte[]>> piecesBefore = Map.copyOf(pieces);
        try {
            work.run();
            commits++;
        } catch (RuntimeException | Error e) {
            effects.subList(effectsBefore, effects.size()).clear();
            outbox.subList(outboxBefore, outbox.size()).clear();
            seen.retainAll(seenBefore);
            deferred.clear();
            deferred.putAll(deferredBefore);
            pieces.clear();
            pieces.putAll(piecesBefore);
            throw e;
        }
    }

    @Override
    public boolean isUp() {
        return downFor-- <= 0;
    }

    private final class Seen extends InboxStore {
        Seen() {
            super(null);
        }

        @Override
        List<UUID> addNew(List<UUID> events) {
            return events.stream().filter(seen::add).toList();
        }
    }

    private final class Pieces extends FragmentStore {
        Pieces() {
            super(null);
        }

        @Override
        int add(UUID event, int position, byte[] bytes) {
            Map<Integer, byte[]> held = new TreeMap<>(pieces.getOrDefault(event, Map.of()));
            held.putIfAbsent(position, bytes);
            pieces.put(event, held);
            return held.size();
        }

        @Override
        List<byte[]> take(UUID event) {
            return List.copyOf(pieces.remove(event).values());
        }
    }

    private final class Waiting extends DeferredStore {
        private long last;

        Waiting() {
            super(null);
        }

        @Override
        List<String> among(Set<String> segments) {
            return deferred.values().stream()
                    .map(ConsumerRecord::key)
                    .filter(segments::contains)
                    .toList();
        }

        @Override
        void add(List<ConsumerRecord<String, byte[]>> records) {
            records.forEach(record -> deferred.put(++last, record));
        }

        @Override
        Optional<Deferred> next(String after, Set<String> inHand) {
            return Optional.ofNullable(deferred.firstEntry())
                    .map(first -> new Deferred(first.getKey(), first.getValue()));
        }

        @Override
        boolean take(long id) {
            return deferred.remove(id) != null;
        }
    }
}
