package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.Names;
import dev.reservewatch.platform.database.Outages;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Sets a bad record aside through the outbox, and fails the submission that it belonged to. */
final class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    private final String service;
    private final Publisher outbox;
    private final Counter count;

    DeadLetters(String service, Publisher outbox, MeterRegistry meters) {
        this.service = service;
        this.outbox = outbox;
        this.count = meters.counter("reservewatch.dead.letters", "service", service);
    }

    void setAside(ConsumerRecord<String, byte[]> record, Throwable failure) {
        String cause = "the " + service + " service could not process an event: " + Outages.describe(failure);
        String key = storable(record.key());
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        List<Event> events = new ArrayList<>();
        events.add(new RecordRejected(
                key,
                record.topic(),
                record.partition(),
                record.offset(),
                cause,
                Base64.getEncoder().encodeToString(value)));
        // A report of failure that itself fails must not cause another.
        if (!record.topic().equals(Topic.PROGRESS.kafkaName())
                && !record.topic().equals(Topic.SUBMISSIONS.kafkaName())) {
            CloudEvent.submissionOf(value)
                    .ifPresent(submission -> events.add(new Progress.SegmentFailed(key, submission, cause)));
        }
        // Nor can a dead letter that is itself unreadable be set aside on the topic that it came from.
        outbox.append(record.topic().equals(Topic.DEAD_LETTERS.kafkaName()) ? List.of() : events);
        count.increment();
        LOG.errorf(
                "Dead letter from %s, partition %d, offset %d: %s",
                record.topic(), record.partition(), record.offset(), cause);
        LOG.debug("The dead letter's cause", failure);
    }

    private static String storable(@Nullable String key) {
        try {
            return key == null ? "" : Names.segment(key);
        } catch (IllegalArgumentException notASegment) {
            return "";
        }
    }
}
