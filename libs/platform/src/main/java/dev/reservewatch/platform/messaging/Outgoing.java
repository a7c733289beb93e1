package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.EventType;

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
