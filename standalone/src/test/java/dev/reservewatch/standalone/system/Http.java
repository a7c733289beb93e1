package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reference.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The API as an outside program sees it. */
public record Http(String url, Map<String, String> headers) {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public record Reply(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public JsonNode json() {
            return Json.read(text(), JsonNode.class);
        }

        public Reply expect(int expected) {
            assertThat(status).as(() -> text()).isEqualTo(expected);
            return this;
        }

        public String id() {
            return json().path("id").asText();
        }
    }

    Http(String url) {
        this(url, Map.of());
    }

    public Http with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Http(url, more);
    }

    Http as(String user) {
        return as(user, Users.PASSWORD);
    }

    public Http as(String user, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    public Reply post(String route) {
        return post(route, "text/plain", "");
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    /** So many zeros, with no length stated. */
    Reply chunked(String route, int bytes) {
        return send(
                "POST",
                "/api/v1" + route,
                "text/csv",
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[bytes])));
    }

    public Reply send(String method, String path, String type, byte[] body) {
        return send(method, path, type, HttpRequest.BodyPublishers.ofByteArray(body));
    }

    private Reply send(String method, String path, String type, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(Duration.ofMinutes(3))
                .method(method, body)
                .header("Content-Type", type);
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public Reply page(String path) {
        return send("GET", path, "text/plain", new byte[0]);
    }

    public Reply get(String route) {
        return page("/api/v1" + route);
    }

    public JsonNode json(String route) {
        return get(route).expect(200).json();
    }

    public List<JsonNode> items(String route) {
        return json(route).path("items").valueStream().toList();
    }

    public List<Map<String, String>> csv(String route) {
        return Fixtures.csv(with("Accept", "text/csv").get(route).expect(200).text());
    }

    public Reply post(String route, String type, String body) {
        return send("POST", "/api/v1" + route, type, body.getBytes(UTF_8));
    }

    /** Returns once it is accepted, with its id. */
    public String offer(String segment, String table) {
        return post("/submissions?segment=" + encode(segment), "text/csv", table)
                .expect(202)
                .id();
    }

    /** Returns once it is complete, with its receipt. */
    public JsonNode submit(String segment, String table) {
        return complete(offer(segment, table));
    }

    public JsonNode assume(String segment, String yaml) {
        return complete(send(
                        "PUT",
                        "/api/v1/segments/" + encode(segment) + "/assumptions",
                        "application/yaml",
                        yaml.getBytes(UTF_8))
                .expect(202)
                .id());
    }

    JsonNode settled(String id) {
        return await().pollInterval(Duration.ofMillis(30))
                .atMost(Duration.ofMinutes(6))
                .until(
                        () -> json("/submissions/" + id + "?brief=true"),
                        receipt -> !receipt.path("status").asText().equals("accepted"));
    }

    public JsonNode complete(String id) {
        JsonNode receipt = settled(id);
        assertThat(receipt.path("status").asText()).as(receipt::toString).isEqualTo("complete");
        return receipt;
    }

    /** The segment's current indications, in the columns of {@code analyze}. */
    public List<Map<String, String>> history(String segment) {
        List<Map<String, String>> rows = csv("/indications?segment=" + encode(segment));
        rows.forEach(row -> row.remove("revision"));
        return rows;
    }

    /** Each run as {@code valuation#revision}. */
    public List<String> revisions(String segment) {
        return items("/segments/" + encode(segment) + "/runs").stream()
                .map(run -> run.path("valuation").asText() + "#" + run.path("revision"))
                .toList();
    }
}
