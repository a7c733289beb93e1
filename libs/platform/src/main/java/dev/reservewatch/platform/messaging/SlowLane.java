package dev.reservewatch.platform.messaging;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.platform.Chore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Keeps one segment's heavy work from holding up the others on its partition. Its records are stored, and other threads
 * take them in order, a record from each such segment in turn. Its later records follow them until none is left.
 */
final class SlowLane {
    /** About a triangle of 40 quarters. A run costs in proportion to its cells. */
    private static final int LARGE_RECORD = 100_000;

    private static final int LONG_HISTORY = 40;
    private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);

    private final DeferredStore store;
    private final Handler handler;
    private final List<Chore> workers = new ArrayList<>();
    private final Set<String> inHand = new HashSet<>();
    private String last = "";

    SlowLane(DeferredStore store, Handler handler) {
        this.store = store;
        this.handler = handler;
    }

    void start(String service, Consumer<DeferredStore.Deferred> work) {
        for (int i = 0; i < THREADS; i++) {
            workers.add(new Chore(
                    "The " + service + " service's heavy work", Duration.ofSeconds(1), () -> workOnNext(work)));
        }
        workers.forEach(Chore::start);
    }

    /** Stores those that must wait, in the caller's transaction, and returns the rest. */
    List<ConsumerRecord<String, byte[]>> divert(List<ConsumerRecord<String, byte[]>> batch) {
        Map<String, List<byte[]>> bySegment = batch.stream()
                .filter(SlowLane::isStorable)
                .collect(groupingBy(
                        ConsumerRecord::key, Collectors.mapping(ConsumerRecord::value, Collectors.toList())));
        Set<String> slow = new HashSet<>(store.among(bySegment.keySet()));
        slow.addAll(handler.heavy(bySegment));
        bySegment.forEach((segment, messages) -> {
            if (messages.size() > LONG_HISTORY
                    || messages.stream()
                            .anyMatch(message -> message.length > LARGE_RECORD || Fragments.isPiece(message))) {
                slow.add(segment);
            }
        });
        Predicate<ConsumerRecord<String, byte[]>> waits = record -> isStorable(record) && slow.contains(record.key());
        store.add(batch.stream().filter(waits).toList());
        return batch.stream().filter(waits.negate()).toList();
    }

    private static boolean isStorable(ConsumerRecord<String, byte[]> record) {
        return record.key() != null && record.key().indexOf('\0') < 0 && record.value() != null;
    }

    boolean take(long id) {
        return store.take(id);
    }

    /** Returns whether there was one. */
    boolean workOnNext(Consumer<DeferredStore.Deferred> work) {
        Optional<DeferredStore.Deferred> next = claim();
        try {
            next.ifPresent(work);
        } finally {
            next.ifPresent(this::release);
        }
        return next.isPresent();
    }

    private synchronized Optional<DeferredStore.Deferred> claim() {
        Optional<DeferredStore.Deferred> next = store.next(last, inHand);
        next.ifPresent(deferred -> {
            last = deferred.record().key();
            inHand.add(last);
        });
        return next;
    }

    private synchronized void release(DeferredStore.Deferred deferred) {
        inHand.remove(deferred.record().key());
    }

    void wake() {
        workers.forEach(Chore::wake);
    }

    void stop() {
        workers.forEach(Chore::stop);
    }
}
