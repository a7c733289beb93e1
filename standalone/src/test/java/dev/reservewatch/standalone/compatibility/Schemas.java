package dev.reservewatch.standalone.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.standalone.compatibility.Surface.Entry;
import dev.reservewatch.standalone.compatibility.Surface.Need;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Lists what an OpenAPI or AsyncAPI document describes. References are followed, so no schema's name matters. */
final class Schemas {
    /** OpenAPI describes these Java classes, and not the JSON that they write. The recorded replies hold that. */
    private static final Set<String> MISDESCRIBED = Set.of("JsonNode", "ObjectNode", "RawJson", "Cell", "Cohort");

    private final JsonNode document;
    private final Set<String> opaque;
    private final Need ofRequiredField;
    private final Deque<JsonNode> enclosing = new ArrayDeque<>();

    private Schemas(JsonNode document, Set<String> opaque, Need ofRequiredField) {
        this.document = document;
        this.opaque = opaque;
        this.ofRequiredField = ofRequiredField;
    }

    static void listRoutes(Surface surface, JsonNode openApi) {
        Schemas schemas = new Schemas(openApi, MISDESCRIBED, Need.OPTIONAL);
        for (Map.Entry<String, JsonNode> path : openApi.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
                String method = operation.getKey().toUpperCase(Locale.ROOT);
                schemas.route(surface.add("route " + method + " " + path.getKey()), operation.getValue());
            }
        }
    }

    static void listTopics(Surface surface, JsonNode asyncApi) {
        Schemas schemas = new Schemas(asyncApi, Set.of(), Need.ALWAYS);
        for (JsonNode channel : asyncApi.path("channels")) {
            Entry topic = surface.add("topic " + channel.path("address").asText());
            channel.path("messages")
                    .forEach(message ->
                            topic.add(schemas.resolve(message).path("name").asText()));
        }
        for (JsonNode message : asyncApi.at("/components/messages")) {
            schemas.parts(surface.add("message " + message.path("name").asText()), message.path("payload"));
        }
    }

    private void route(Entry route, JsonNode operation) {
        for (JsonNode parameter : operation.path("parameters")) {
            String name =
                    parameter.path("in").asText() + " " + parameter.path("name").asText();
            value(route, name, parameter.path("schema"), need(parameter));
        }
        JsonNode request = operation.path("requestBody");
        if (!request.isMissingNode()) {
            Entry body = route.add("body", "", need(request));
            request.path("content").fieldNames().forEachRemaining(body::add);
        }
        operation.path("security").forEach(scheme -> scheme.forEach(roles -> roles(route, roles)));
        for (Map.Entry<String, JsonNode> response : operation.path("responses").properties()) {
            Entry reply = route.add(response.getKey());
            response.getValue()
                    .path("content")
                    .forEachEntry((media, content) -> value(reply, media, content.path("schema"), Need.OPTIONAL));
        }
    }

    private static void roles(Entry route, JsonNode roles) {
        roles.forEach(role -> route.add("role " + role.asText()));
    }

    private static Need need(JsonNode input) {
        return input.path("required").asBoolean() ? Need.REQUIRED : Need.OPTIONAL;
    }

    private void value(Entry owner, String name, JsonNode reference, Need need) {
        if (opaque.contains(reference.path("$ref").asText().replaceFirst(".*/", ""))) {
            owner.add(name, "", need);
            return;
        }
        JsonNode schema = resolve(reference);
        JsonNode type = schema.path("type");
        String words = (type.isArray() ? type.toString() : type.asText()) + " "
                + schema.path("format").asText();
        parts(owner.add(name, words.strip(), need), schema);
    }

    private void parts(Entry entry, JsonNode schema) {
        if (enclosing.contains(schema)) {
            return;
        }
        enclosing.push(schema);
        schema.path("allOf").forEach(part -> parts(entry, resolve(part)));
        schema.path("enum").forEach(constant -> entry.add("= " + asWritten(constant.asText())));
        for (Map.Entry<String, JsonNode> field : schema.path("properties").properties()) {
            boolean required = schema.path("required")
                    .valueStream()
                    .anyMatch(name -> name.asText().equals(field.getKey()));
            value(entry, field.getKey(), field.getValue(), required ? ofRequiredField : Need.OPTIONAL);
        }
        for (String each : new String[] {"items", "additionalProperties"}) {
            if (schema.path(each).isObject()) {
                value(entry, "each", schema.path(each), Need.OPTIONAL);
            }
        }
        enclosing.pop();
    }

    /** OpenAPI gives an enum's Java names, and replies spell them in lower case with hyphens. */
    private static String asWritten(String constant) {
        return constant.matches("[A-Z_]+") ? constant.toLowerCase(Locale.ROOT).replace('_', '-') : constant;
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? resolve(document.requiredAt(node.path("$ref").asText().substring(1)))
                : node;
    }
}
