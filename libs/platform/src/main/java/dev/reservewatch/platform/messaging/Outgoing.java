package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.EventType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A whole message, ready for the outbox. */
public final class Outgoing {
    private final String topic;
    private final String key;
    private final byte[] bytes;

    public Outgoing(String topic, String key, byte[] bytes) {
        this.topic = topic;
        this.key = key;
        this.bytes = bytes;
    }

    public static Outgoing of(String service, Event event) {
        EventType type = EventType.of(event);
        return new Outgoing(
                type.topic().kafkaName(),
                event.key(),
                CloudEvent.of(service, type.cloudEventType(), event).write(event));
    }

    /** Under the same id, so that a reader who does join the fragments drops it as a repeat. Empty if this is not split. */
    public Optional<Outgoing> abridgement(Event event) {
        if (!Fragments.isTooLarge(bytes)) {
            return Optional.empty();
        }
        try {
            CloudEvent envelope = CloudEvent.read(bytes);
            return event.abridgement().map(brief -> new Outgoing(topic, key, envelope.write(brief)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String topic() {
        return topic;
    }

    public String key() {
        return key;
    }

    public byte[] bytes() {
        return bytes;
    }
}
