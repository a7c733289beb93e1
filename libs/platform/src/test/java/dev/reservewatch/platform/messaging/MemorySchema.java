package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;

/** A service's messaging tables and the effects of its events, in memory. Work that fails is rolled back. */
final class MemorySchema implements Transactions {
    final List<Event> effects = new ArrayList<>();
    final List<Event> outbox = new ArrayList<>();
    final Map<UUID, Map<Integer, byte[]>> pieces = new HashMap<>();
    private final Set<UUID> seen = new HashSet<>();

    int commits;

    /** How many more times the database will be found to be down. */
    int downFor;

    Inbox inbox() {
        MeterRegistry meters = new SimpleMeterRegistry();
        return new Inbox("test", this, new Envelopes("test", new Seen(), new Pieces(), meters), outbox::addAll, meters);
    }

    @Override
    public void run(Runnable work) {
        if (downFor > 0) {
            throw new IllegalStateException("no connection");
        }
        int effectsBefore = effects.size();
        int outboxBefore = outbox.size();
        Set<UUID> seenBefore = Set.copyOf(seen);
        Map<UUID, Map<Integer, byte[]>> piecesBefore = Map.copyOf(pieces);
        try {
            work.run();
            commits++;
        } catch (RuntimeException | Error e) {
            effects.subList(effectsBefore, effects.size()).clear();
            outbox.subList(outboxBefore, outbox.size()).clear();
            seen.retainAll(seenBefore);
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
}
