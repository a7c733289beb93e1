package dev.reservewatch.platform.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.CloudEvent;
import io.quarkus.arc.Arc;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaProducer;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;

/** A service's outgoing channel to Kafka. */
final class Sender {
    private final String name;
    private final Emitter<byte[]> channel;

    Sender(String name, Emitter<byte[]> channel) {
        this.name = name;
        this.channel = channel;
    }

    /** Returns once the broker has acknowledged them all. They travel together, and so arrive as one batch. */
    void sendAll(List<Outgoing> messages) {
        List<CompletableFuture<Boolean>> acknowledged =
                messages.stream().map(this::send).toList();
        flush();
        acknowledged.forEach(CompletableFuture::join);
    }

    /** On this thread, since in an outage a flush would block the channel's own, which must be free to close it. */
    private void flush() {
        KafkaProducer<String, byte[]> producer =
                Arc.container().instance(KafkaClientService.class).get().getProducer(name);
        producer.runOnSendingThread(Function.identity()).await().indefinitely().flush();
    }

    private CompletableFuture<Boolean> send(Outgoing message) {
        CompletableFuture<Boolean> acknowledged = new CompletableFuture<>();
        channel.send(Message.of(message.bytes())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(message.topic())
                        .withKey(message.key())
                        .withHeaders(List.of(new RecordHeader("content-type", CloudEvent.CONTENT_TYPE.getBytes(UTF_8))))
                        .build())
                .withAck(() -> CompletableFuture.runAsync(() -> acknowledged.complete(true), Runnable::run))
                .withNack(failure ->
                        CompletableFuture.runAsync(() -> acknowledged.completeExceptionally(failure), Runnable::run)));
        return acknowledged;
    }
}
