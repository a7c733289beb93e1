package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.reservewatch.events.EventType;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reference.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/** Holds docs/asyncapi.yaml against the messages that the other tests have caused. */
@OnSharedDemo
@Order(Integer.MAX_VALUE - 1)
class EventsIT {
    @Test
    void everyMessageFitsItsSchemaAndHasNoUndocumentedField(Instance system) throws IOException {
        ObjectNode document =
                (ObjectNode) Documents.parse(Files.readString(Fixtures.ROOT.resolve("docs/asyncapi.yaml")))
                        .get(0);
        document.at("/components/schemas").forEach(schema -> {
            if (schema.has("properties")) {
                ((ObjectNode) schema).putIfAbsent("additionalProperties", BooleanNode.FALSE);
            }
        });
        Map<String, JsonSchema> schemas = new HashMap<>();
        for (Topic topic : Topic.values()) {
            JsonNode channel = Fixtures.only(
                    document.path("channels").valueStream().toList(),
                    candidate -> candidate.path("address").asText().equals(topic.kafkaName()));
            for (var record : system.broker().records(topic, null)) {
                if (record.value()[0] == '{') {
                    JsonNode message = Json.mapper().readTree(record.value());
                    String name = message.path("type").asText().split("\\.")[2];
                    JsonSchema schema = schemas.computeIfAbsent(
                            name,
                            added -> JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                                    .getSchema(document.at("/components/messages/" + name + "/payload")
                                            .<ObjectNode>deepCopy()
                                            .set("components", document.path("components"))));

                    assertThat(channel.path("messages").has(name))
                            .as(name + " on " + topic)
                            .isTrue();
                    assertThat(schema.validate(message)).as(name).isEmpty();
                }
            }
        }
        assertThat(document.at("/components/messages").findValuesAsText("name"))
                .containsAll(Stream.of(EventType.values())
                        .map(EventType::cloudEventType)
                        .toList());
        assertThat(schemas).containsKeys("segment-submitted", "run-computed", "alert-raised", "submission-accepted");
    }
}
