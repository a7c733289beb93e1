package dev.reservewatch.events;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.formats.Sha256;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A submission, for the audit trail.
 *
 * @param sha256 of its file
 * @param partsDigest of what was published for its segments
 */
public record SubmissionAccepted(
        UUID id,
        long sequence,
        String kind,
        String author,
        Instant acceptedAt,
        @Nullable String reason,
        String sha256,
        @Nullable String mapping,
        @Nullable UUID withdraws,
        int parts,
        String partsDigest)
        implements Event {
    /** One digest of several texts, whatever their order. */
    public static String digest(Stream<String> digests) {
        return Sha256.of(digests.sorted().collect(joining()));
    }

    @Override
    public String subject() {
        return "submissions";
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.of(id);
    }
}
