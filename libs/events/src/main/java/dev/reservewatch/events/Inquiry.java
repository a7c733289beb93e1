package dev.reservewatch.events;

import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Before a close is approved, the report service asks ingest whether anything for its segments is still to come. */
public sealed interface Inquiry extends Event {
    @Override
    default Optional<UUID> causedBy() {
        return Optional.empty();
    }

    /** The question. */
    record Asked(UUID id, List<String> segments) implements Inquiry {
        @Override
        public String subject() {
            return "closes";
        }
    }

    /**
     * The answer. It follows every submission that it counts, under the same key.
     *
     * @param lastSequence of all that have been accepted
     * @param outstanding the oldest few
     */
    record Answered(UUID id, long lastSequence, List<Outstanding> outstanding) implements Inquiry {
        @Override
        public String subject() {
            return "submissions";
        }
    }

    /** A segment's share of a submission that is on its way, or has failed on it. */
    record Outstanding(UUID submission, String segment, boolean failed) {}
}
