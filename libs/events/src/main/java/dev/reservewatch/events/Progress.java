package dev.reservewatch.events;

import java.util.Optional;
import java.util.UUID;

/** How far one segment's share of a submission has come. Each follows the events that it counts, under the same key. */
public sealed interface Progress extends Event {

    String segment();

    UUID submission();

    @Override
    default String subject() {
        return segment();
    }

    @Override
    default Optional<UUID> causedBy() {
        return Optional.of(submission());
    }

    /** Every triangle that it revised has been published. */
    record TrianglesPublished(String segment, UUID submission, int revisions) implements Progress {}

    /** Every run that it caused has been published. */
    record RunsPublished(String segment, UUID submission, int runs) implements Progress {}

    /** Every run that it caused can be read. */
    record SegmentCompleted(String segment, UUID submission, int runs) implements Progress {}

    /** One of its events was set aside as a dead letter. */
    record SegmentFailed(String segment, UUID submission, String cause) implements Progress {}
}
