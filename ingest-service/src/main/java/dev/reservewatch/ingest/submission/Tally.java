package dev.reservewatch.ingest.submission;

import org.jspecify.annotations.Nullable;

/**
 * How far a submission's parts have come.
 *
 * @param failure the first segment by name that has failed, with the cause
 */
public record Tally(
        long segments, long complete, long runs, @Nullable String failure) {
    Status status() {
        if (failure != null) {
            return Status.FAILED;
        }
        return complete == segments ? Status.COMPLETE : Status.ACCEPTED;
    }
}
