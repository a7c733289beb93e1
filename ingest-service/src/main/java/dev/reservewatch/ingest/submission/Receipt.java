package dev.reservewatch.ingest.submission;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.reservewatch.formats.reading.review.Review;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a submission.
 *
 * @param runs the revisions that it has caused so far: none if it changed nothing
 * @param cause of its failure
 * @param withdraws the submission that this one withdrew
 * @param review of a file of data, unless only the status was asked for
 */
public record Receipt(
        UUID id,
        long sequence,
        Status status,
        Submission.Kind kind,
        String author,
        @Nullable String reason,
        Instant acceptedAt,
        String sha256,
        long segments,
        long segmentsComplete,
        long runs,
        @Nullable String cause,
        @Nullable UUID withdraws,
        @Nullable UUID withdrawnBy,
        @JsonUnwrapped @Nullable Review review) {
    static Receipt of(Submission submission, Status status, Tally tally, @Nullable UUID withdrawnBy) {
        return new Receipt(
                submission.id,
                submission.sequence,
                status,
                submission.kind,
                submission.author,
                submission.reason,
                submission.acceptedAt,
                submission.sha256,
                tally.segments(),
                tally.complete(),
                tally.runs(),
                tally.failure(),
                submission.withdraws,
                withdrawnBy,
                null);
    }

    public Receipt with(Review of) {
        return new Receipt(
                id,
                sequence,
                status,
                kind,
                author,
                reason,
                acceptedAt,
                sha256,
                segments,
                segmentsComplete,
                runs,
                cause,
                withdraws,
                withdrawnBy,
                of);
    }
}
