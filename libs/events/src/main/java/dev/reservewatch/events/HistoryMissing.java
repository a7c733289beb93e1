package dev.reservewatch.events;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A service has been sent something that follows what it does not hold, and asks ingest for the rest.
 *
 * @param segment null for all of them, and for the record of each submission
 * @param heldUpTo the sequence after which to send again
 */
public record HistoryMissing(@Nullable String segment, long heldUpTo) implements Event {
    @Override
    public String subject() {
        return segment == null ? "submissions" : segment;
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.empty();
    }
}
