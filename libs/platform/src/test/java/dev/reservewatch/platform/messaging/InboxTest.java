package dev.reservewatch.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.events.Event;
import dev.reservewatch.events.EventType;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RecordRejected;
import dev.reservewatch.events.Topic;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InboxTest {
    private static final UUID SUBMISSION = new UUID(0, 1);

    /** Random text, which is still three pieces once it is packed. */
    private static final Event LARGE = new Progress.SegmentFailed("motor", SUBMISSION, noise(1_300_000));

    private final MemorySchema schema = new MemorySchema();
    private final Inbox inbox = schema.inbox;

    @Test
    void aSoundBatchIsOneTransaction() {
        receive(messages(events(20)), schema.effects::addAll);

        assertThat(schema.effects).isEqualTo(events(20));
        assertThat(schema.commits).isEqualTo(1);
    }

    @Test
    void aRepeatHasNoEffectInTheSameBatchOrALaterOne() {
        List<byte[]> sent = messages(events(3));

        receive(List.of(sent.get(0), sent.get(1), sent.get(0)), schema.effects::addAll);
        receive(sent, schema.effects::addAll);

        assertThat(schema.effects).isEqualTo(events(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5, 6, 12})
    void onlyTheBadRecordIsSetAsideAndTheRestKeepTheirOrder(int bad) {
        List<Event> events = events(13);
        List<byte[]> sent = messages(events);

        receive(sent, failingOn(events.get(bad)));

        assertThat(schema.effects)
                .isEqualTo(events.stream()
                        .filter(event -> !event.equals(events.get(bad)))
                        .toList());
        String cause = "the test service could not process an event: IllegalArgumentException: bad";
        assertThat(schema.outbox)
                .containsExactly(
                        new RecordRejected(
                                "motor",
                                Topic.TRIANGLES.kafkaName(),
                                0,
                                bad,
                                cause,
                                Base64.getEncoder().encodeToString(sent.get(bad))),
                        new Progress.SegmentFailed("motor", SUBMISSION, cause));
        assertThat(schema.commits)
                .as("halving 13 records takes four steps at most")
                .isLessThanOrEqualTo(5);
    }

    @Test
    void aDeadLetterIsNotTakenForARepeatWhenItIsReplayed() {
        List<byte[]> sent = messages(events(1));
        receive(sent, failingOn(events(1).get(0)));

        receive(sent, schema.effects::addAll);

        assertThat(schema.effects).isEqualTo(events(1));
    }

    @Test
    void anOutageIsWaitedOutAndSetsNothingAside() {
        schema.downFor = 3;

        receive(messages(events(1)), schema.effects::addAll);

        assertThat(schema.effects).isEqualTo(events(1));
        assertThat(schema.outbox).isEmpty();
    }

    @Test
    void aDeadlockIsNoFaultOfTheRecord() {
        AtomicInteger deadlocks = new AtomicInteger(3);

        receive(messages(events(1)), events -> {
            schema.effects.addAll(events);
            if (deadlocks.getAndDecrement() > 0) {
                throw new IllegalStateException(new SQLException("deadlock detected", "40P01"));
            }
        });

        assertThat(schema.effects).isEqualTo(events(1));
        assertThat(schema.outbox).isEmpty();
    }

    @Test
    void aFailureWhileStoppingLeavesTheBatchToBeDeliveredAgain() {
        inbox.stop();

        assertThatThrownBy(
                        () -> receive(messages(events(1)), failingOn(events(1).get(0))))
                .hasMessageContaining("will be delivered again");
        assertThat(schema.outbox).isEmpty();
    }

    @Test
    void anEventOfAnUnknownTypeIsSetAsideAndNotDropped() {
        Event event = events(1).get(0);

        receive(
                List.of(CloudEvent.of("test", "dev.reservewatch.later.v1", event)
                        .write(event)),
                schema.effects::addAll);

        assertThat(((RecordRejected) schema.outbox.get(0)).cause()).contains("unknown event type");
    }

    @ParameterizedTest
    @CsvSource({"TRIANGLES, 2", "PROGRESS, 1", "SUBMISSIONS, 1", "DEAD_LETTERS, 0"})
    void aFailureIsNeverReportedOnTheTopicThatItCameFrom(Topic topic, int reports) {
        schema.handler = failingOn(events(1).get(0))::accept;
        inbox.receive(records(topic, messages(events(1))));

        assertThat(schema.outbox)
                .hasSize(reports)
                .noneMatch(event -> EventType.of(event).topic() == topic);
    }

    @Test
    void aLargeEventArrivesOnceFromPiecesThatAreShuffledAndRepeated() {
        List<byte[]> pieces = Fragments.split(Outgoing.of("test", LARGE).bytes());
        assertThat(pieces).hasSize(3).allMatch(piece -> piece.length < 1_000_000);

        receive(List.of(pieces.get(2), pieces.get(0), pieces.get(2)), schema.effects::addAll);
        assertThat(schema.effects).isEmpty();
        receive(pieces, schema.effects::addAll);
        receive(pieces, schema.effects::addAll);

        assertThat(schema.effects).containsExactly(LARGE);
        assertThat(schema.pieces).isEmpty();
    }

    @Test
    void aLargeEventThatFailsIsMadeWholeByReplayingItsDeadLetter() {
        receive(Fragments.split(Outgoing.of("test", LARGE).bytes()), failingOn(LARGE));
        assertThat(schema.outbox).hasSize(2).last().isInstanceOf(Progress.SegmentFailed.class);

        receive(
                List.of(Base64.getDecoder().decode(((RecordRejected) schema.outbox.get(0)).value())),
                schema.effects::addAll);

        assertThat(schema.effects).containsExactly(LARGE);
    }

    @Test
    void aHeavySegmentWaitsInOrderWhileAnotherGoesAhead() {
        Event other = new Progress.TrianglesPublished("home", SUBMISSION, 1);
        inbox.receive(records(
                Topic.TRIANGLES, Fragments.split(Outgoing.of("test", LARGE).bytes())));
        inbox.receive(records(Topic.TRIANGLES, messages(List.of(events(1).get(0), other))));
        assertThat(schema.effects).containsExactly(other);

        schema.finishDeferred();

        assertThat(schema.effects).containsExactly(other, LARGE, events(1).get(0));
        assertThat(schema.deferred).isEmpty();
    }

    /** It fails after its effect, so that only a rollback can undo that. */
    private Consumer<List<Event>> failingOn(Event bad) {
        return events -> {
            schema.effects.addAll(events);
            if (events.contains(bad)) {
                throw new IllegalArgumentException("bad");
            }
        };
    }

    private void receive(List<byte[]> messages, Consumer<List<Event>> handler) {
        schema.handler = handler::accept;
        inbox.receive(records(Topic.TRIANGLES, messages));
        schema.finishDeferred();
    }

    private static ConsumerRecords<String, byte[]> records(Topic topic, List<byte[]> messages) {
        List<ConsumerRecord<String, byte[]>> records = IntStream.range(0, messages.size())
                .mapToObj(i -> new ConsumerRecord<>(
                        topic.kafkaName(),
                        0,
                        i,
                        new String(messages.get(i), UTF_8).contains("\"home\"") ? "home" : "motor",
                        messages.get(i)))
                .toList();
        return new ConsumerRecords<>(Map.of(new TopicPartition(topic.kafkaName(), 0), records), Map.of());
    }

    private static List<Event> events(int count) {
        return IntStream.range(0, count)
                .<Event>mapToObj(i -> new Progress.TrianglesPublished("motor", SUBMISSION, i))
                .toList();
    }

    private static List<byte[]> messages(List<Event> events) {
        return events.stream().map(event -> Outgoing.of("test", event).bytes()).toList();
    }

    private static String noise(int length) {
        byte[] bytes = new byte[length];
        new Random(1).nextBytes(bytes);
        return Base64.getEncoder().encodeToString(bytes);
    }
}
