package dev.reservewatch.ingest.submission;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a submission.
 *
 * @param runs the revisions that it has caused so far: none if it changed nothing
 * @param cause of its failure
 */
public record Receipt(
        UUID id,
        Status status,
        Submission.Kind kind,
        String author,
        @Nullable String reason,
        Instant acceptedAt,
        String sha256,
        long segments,
        long segmentsComplete,
        long runs,
        @Nullable String cause) {}
