package dev.reservewatch.events;

import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;

/**
 * For the audit trail, all that ingest stores of a submission beyond what {@link SubmissionAccepted} covers.
 *
 * @param digests by the name of the table. Released trails hold these, so how one is made never changes
 */
public record SubmissionSealed(UUID id, long sequence, SortedMap<String, String> digests) implements Event {
    @Override
    public String subject() {
        return "submissions";
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.of(id);
    }
}
