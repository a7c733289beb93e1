package dev.reservewatch.events;

import java.util.Optional;
import java.util.UUID;

/**
 * A record that a service could not process, kept whole so that it can be looked into and sent again.
 *
 * @param segment the record's key
 * @param value the record's bytes, in Base64
 */
public record RecordRejected(String segment, String topic, int partition, long offset, String cause, String value)
        implements Event {

    @Override
    public Optional<UUID> causedBy() {
        return Optional.empty();
    }

    @Override
    public String subject() {
        return segment;
    }
}
