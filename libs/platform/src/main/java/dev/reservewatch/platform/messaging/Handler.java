package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** What a service does with the events that it receives. */
@FunctionalInterface
public interface Handler {
    /** It runs in the transaction that records them as seen. */
    void handle(List<Event> events);

    /** The segments whose messages will take long although they are small. */
    default Collection<String> heavy(Map<String, List<byte[]>> bySegment) {
        return List.of();
    }
}
