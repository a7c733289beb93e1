package dev.reservewatch.standalone.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The HTTP interface, as the commands use it. A refusal becomes the same exception as a bad local file. */
final class Client {
    private final String root;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    /** The system cannot be reached, or cannot answer just now. */
    static final class Unavailable extends CommandFailure {
        private static final long serialVersionUID = 1L;

        Unavailable(String message) {
            super(message);
        }
    }

    Client(String url) {
        if (!url.matches("https?://[\\w.\\-\\[\\]:]+(/[\\w.\\-/]*)?")) {
            throw new BadInputException(
                    null, "--url", Problem.quote(url) + " is not an address such as http://127.0.0.1:8080");
        }
        this.root = url.replaceFirst("/+$", "");
    }

    JsonNode submit(byte[] table, Map<String, String> query) {
        String parameters = query.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + Api.encode(entry.getValue()))
                .collect(Collectors.joining("&"));
        return send("POST", "/submissions?" + parameters, table);
    }

    /** Returns the submission's id, as does the next. */
    String putAssumptions(String segment, byte[] document) {
        return send("PUT", "/segments/" + Api.encode(segment) + "/assumptions", document)
                .path("id")
                .asText();
    }

    String putDefaults(byte[] document) {
        return send("PUT", "/assumptions", document).path("id").asText();
    }

    Map<String, Set<String>> valuations() {
        Map<String, Set<String>> valuations = new TreeMap<>();
        get("/segments")
                .path("items")
                .forEach(item -> valuations.put(
                        item.path("segment").asText(),
                        item.path("valuations")
                                .valueStream()
                                .map(JsonNode::asText)
                                .collect(Collectors.toSet())));
        return valuations;
    }

    JsonNode get(String route) {
        return send("GET", route, new byte[0]);
    }

    JsonNode send(String method, String route, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(root + Api.ROOT + route))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", "application/octet-stream")
                .timeout(Duration.ofMinutes(10));
        credentials().ifPresent(value -> request.header("Authorization", value));
        try {
            return reply(http.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8)));
        } catch (IOException e) {
            throw new Unavailable("Nothing answers at " + root + ". Start the system with serve, or give --url.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CommandFailure("Interrupted.", e);
        }
    }

    /** From the environment, since other users of a machine can see a command's arguments. */
    private static Optional<String> credentials() {
        return Optional.ofNullable(System.getenv("RESERVEWATCH_TOKEN"))
                .map(token -> "Bearer " + token)
                .or(() -> Optional.ofNullable(System.getenv("RESERVEWATCH_USER"))
                        .map(user -> "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((user + ":"
                                                        + requireNonNullElse(
                                                                System.getenv("RESERVEWATCH_PASSWORD"), ""))
                                                .getBytes(UTF_8))));
    }

    /** The items of every page of a list. */
    List<JsonNode> all(String route) {
        List<JsonNode> items = new ArrayList<>();
        for (String next = Api.ROOT + route; next != null; ) {
            JsonNode page = get(next.substring(Api.ROOT.length()));
            page.path("items").forEach(items::add);
            next = page.path("next").textValue();
        }
        return items;
    }

    private JsonNode reply(HttpResponse<String> response) {
        int status = response.statusCode();
        if (status == 401 || status == 302) {
            throw new CommandFailure(root
                    + " needs you to sign in. Set RESERVEWATCH_USER and RESERVEWATCH_PASSWORD, or RESERVEWATCH_TOKEN.");
        }
        boolean json = response.headers().firstValue("Content-Type").orElse("").contains("json");
        JsonNode body = json ? Json.read(response.body(), JsonNode.class) : JsonNodeFactory.instance.objectNode();
        if (json && status / 100 == 2) {
            return body;
        }
        String detail = body.path("detail").asText("the reply is not Reservewatch's");
        if ((status == 400 || status == 404 || status == 409 || status == 413) && json) {
            throw new BadInputException(
                    detail.lines().map(line -> new Problem(null, null, line)).toList());
        }
        String message = root + " answered " + status + ": " + detail;
        throw status == 429 || status > 500 ? new Unavailable(message) : new CommandFailure(message);
    }
}
