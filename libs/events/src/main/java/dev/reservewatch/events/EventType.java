package dev.reservewatch.events;

import dev.reservewatch.formats.Labels;
import java.util.Arrays;
import java.util.Optional;

/** Every kind of event, with its topic. */
public enum EventType {
    SEGMENT_SUBMITTED(SegmentSubmitted.class, Topic.VALUATIONS),
    TRIANGLE_REVISED(TriangleRevised.class, Topic.TRIANGLES),
    TRIANGLES_PUBLISHED(Progress.TrianglesPublished.class, Topic.TRIANGLES),
    RUN_COMPUTED(RunComputed.class, Topic.INDICATIONS),
    RUNS_PUBLISHED(Progress.RunsPublished.class, Topic.INDICATIONS),
    SEGMENT_COMPLETED(Progress.SegmentCompleted.class, Topic.PROGRESS),
    SEGMENT_FAILED(Progress.SegmentFailed.class, Topic.PROGRESS),
    SUBMISSION_ACCEPTED(SubmissionAccepted.class, Topic.SUBMISSIONS),
    SUBMISSION_SEALED(SubmissionSealed.class, Topic.SUBMISSIONS),
    INQUIRY_ASKED(Inquiry.Asked.class, Topic.PROGRESS),
    INQUIRY_ANSWERED(Inquiry.Answered.class, Topic.SUBMISSIONS),
    HISTORY_MISSING(HistoryMissing.class, Topic.PROGRESS),
    ALERT_RAISED(AlertEvent.Raised.class, Topic.ALERTS),
    ALERT_ACKNOWLEDGED(AlertEvent.Acknowledged.class, Topic.ALERTS),
    ALERT_CLEARED(AlertEvent.Cleared.class, Topic.ALERTS),
    CLOSE_APPROVED(CloseApproved.class, Topic.CLOSES),
    RECORD_REJECTED(RecordRejected.class, Topic.DEAD_LETTERS);

    private final Class<? extends Event> payload;
    private final Topic topic;
    private final String cloudEventType = "dev.reservewatch." + Labels.of(this) + ".v1";

    EventType(Class<? extends Event> payload, Topic topic) {
        this.payload = payload;
        this.topic = topic;
    }

    public static EventType of(Event event) {
        return Arrays.stream(values())
                .filter(type -> type.payload.isInstance(event))
                .findFirst()
                .orElseThrow();
    }

    public static Optional<EventType> named(String cloudEventType) {
        return Arrays.stream(values())
                .filter(type -> type.cloudEventType.equals(cloudEventType))
                .findFirst();
    }

    public Class<? extends Event> payload() {
        return payload;
    }

    public Topic topic() {
        return topic;
    }

    public String cloudEventType() {
        return cloudEventType;
    }
}
