package dev.reservewatch.events;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The envelope of every message: a CloudEvent in structured JSON mode, less its {@code data}.
 *
 * @param id the same on every delivery, which is how repeats are known
 * @param subject the segment
 * @param submission an extension attribute
 */
public record CloudEvent(
        String specversion,
        UUID id,
        String source,
        String type,
        String subject,
        Instant time,
        String datacontenttype,
        @Nullable UUID submission) {

    public static final String CONTENT_TYPE = "application/cloudevents+json";

    public CloudEvent {
        requireNonNull(id, "id");
        requireNonNull(type, "type");
    }

    public static CloudEvent of(String service, String type, Event about) {
        return new CloudEvent(
                "1.0",
                UUID.randomUUID(),
                "/reservewatch/" + service,
                type,
                about.subject(),
                Instant.now(),
                "application/json",
                about.causedBy().orElse(null));
    }

    /** The envelope of one piece of this event. */
    public CloudEvent ofPart(String partType) {
        return new CloudEvent(
                specversion, UUID.randomUUID(), source, partType, subject, time, datacontenttype, submission);
    }

    /** Reads a message's attributes and skips its data. */
    public static CloudEvent read(byte[] message) throws IOException {
        try (JsonParser json = Json.mapper().createParser(message)) {
            ObjectNode attributes = Json.mapper().createObjectNode();
            json.nextToken();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                if (!name.equals("data")) {
                    attributes.set(name, json.readValueAsTree());
                } else if (attributes.has("id") && attributes.has("type")) {
                    // The product writes the data last, and it is by far the largest part.
                    break;
                } else {
                    json.skipChildren();
                }
            }
            return Json.mapper().treeToValue(attributes, CloudEvent.class);
        }
    }

    /** The submission that a message belongs to, if it has one and can be read that far. */
    public static Optional<UUID> submissionOf(byte[] message) {
        try {
            return Optional.ofNullable(read(message).submission());
        } catch (IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    public static <T> T data(byte[] message, Class<T> type) throws IOException {
        try (JsonParser json = Json.mapper().createParser(message)) {
            json.nextToken();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                if (name.equals("data")) {
                    return requireNonNull(
                            Json.mapper()
                                    .reader()
                                    .withAttribute(RawJson.SOURCE, message)
                                    .readValue(json, type),
                            "the data is null");
                }
                json.skipChildren();
            }
            throw new IOException("the event has no data");
        }
    }

    /** The whole message. */
    public byte[] write(Object data) {
        try {
            return Json.mapper()
                    .writeValueAsBytes(
                            Json.mapper().<ObjectNode>valueToTree(this).putPOJO("data", data));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
