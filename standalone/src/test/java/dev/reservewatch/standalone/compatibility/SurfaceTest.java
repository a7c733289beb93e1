package dev.reservewatch.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.reservewatch.formats.json.Json;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows that the check can fail. Each test lists a small release and a careless successor, which also adds things. */
public class SurfaceTest {
    /** The release. */
    public static final class Old {
        public enum Kind {
            PAID,
            REPORTED
        }

        public record Run(int revision, Kind kind, Working working) {}

        public record Working(double factor) {}

        public interface Method {
            String name();
        }

        record Event(
                String segment,
                int revision,
                String rule,
                Kind kind,
                @Nullable String reason) {}

        @Command(name = "tool")
        static final class Tool {
            @Option(names = {"--wait", "-w"})
            boolean wait;

            @Option(names = "--port")
            int port;

            @Option(names = "--kind")
            Kind kind;
        }
    }

    /** Its successor. */
    public static final class New {
        public enum Kind {
            PAID,
            COUNT
        }

        public record Run(long revision, Kind kind, Working working) {}

        public record Working(double ratio) {}

        public interface Method {
            String name();

            String label();

            default String help() {
                return name();
            }
        }

        record Event(
                String revision,
                @Nullable String rule,
                Kind kind,
                String reason,
                int units,
                @Nullable String tag) {}

        @Command(name = "tool")
        static final class Tool {
            @Option(names = {"--wait", "--linger"})
            boolean wait;

            @Option(names = "--port")
            boolean port;

            @Option(names = "--kind", required = true)
            Kind kind;
        }
    }

    private final Surface released = new Surface();
    private final Surface next = new Surface();

    @Test
    void library() throws ClassNotFoundException {
        Signatures.list(released, List.of(Old.Run.class, Old.Kind.class, Old.Method.class));
        Signatures.list(next, List.of(New.Run.class, New.Kind.class, New.Method.class));

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "library Kind > REPORTED has gone",
                        "library Run > new(int, Kind, Working) has gone",
                        "library Run > revision() was int, and is now long",
                        "library Working > factor() has gone",
                        "library Method > label() is newly required");
    }

    @Test
    void commands() {
        Commands.list(released, Old.Tool.class);
        Commands.list(next, New.Tool.class);

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "command tool > -w has gone",
                        "command tool > --kind > = reported has gone",
                        "command tool > --port was Integer, and is now Boolean",
                        "command tool > --kind is newly required");
    }

    @Test
    void events() throws IOException {
        JsonShapes.listEvent(released.add("event"), Old.Event.class, Json.mapper());
        JsonShapes.listEvent(next.add("event"), New.Event.class, Json.mapper());

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "event > segment has gone",
                        "event > kind > = reported has gone",
                        "event > revision was integer, and is now string",
                        "event > rule may now be absent",
                        "event > reason is newly required",
                        "event > units is newly required");
    }

    @Test
    void keys() throws IOException {
        JsonShapes.listDocument(released.add("keys"), Old.Event.class, Json.mapper());
        JsonShapes.listDocument(next.add("keys"), New.Event.class, Json.mapper());

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "keys > segment has gone",
                        "keys > kind > = reported has gone",
                        "keys > revision was integer, and is now string");
    }

    @Test
    void routes() throws IOException {
        Schemas.listRoutes(released, yaml("""
                paths:
                  /book: {get: {parameters: [{in: query, name: format}]}}
                  /runs:
                    get:
                      parameters: [{in: query, name: at}, {in: query, name: segment}]
                      responses: {200: {content: {json: {schema: {$ref: '#/Run'}}}}}
                Run: {type: object, properties: {id: {type: string}, seed: {type: integer}}}
                """));
        Schemas.listRoutes(next, yaml("""
                paths:
                  /balance: {get: {parameters: [{in: query, name: currency, required: true}]}}
                  /runs:
                    get:
                      parameters: [{in: query, name: segment}, {in: query, name: view, required: true}]
                      responses: {200: {content: {json: {schema: {$ref: '#/Renamed'}}}}}
                Renamed: {type: object, properties: {seed: {type: string}, engine: {type: string}}}
                """));

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "route GET /book has gone",
                        "route GET /runs > query at has gone",
                        "route GET /runs > 200 > json > id has gone",
                        "route GET /runs > 200 > json > seed was integer, and is now string",
                        "route GET /runs > query view is newly required");
    }

    @Test
    void documentedMessages() throws IOException {
        String document = """
                channels: {alerts: {address: %s, messages: {raised: {$ref: '#/components/messages/raised'}}}}
                components: {messages: {raised: {name: raised, payload: {required: %s, properties: %s}}}}
                """;
        Schemas.listTopics(released, yaml(document.formatted("v1", "[id]", "{id: {type: string}, rule: {}}")));
        Schemas.listTopics(next, yaml(document.formatted("v2", "[id, by]", "{id: {type: integer}, by: {}, at: {}}")));

        assertThat(breaks())
                .containsExactlyInAnyOrder(
                        "topic v1 has gone",
                        "message raised > rule has gone",
                        "message raised > id was string, and is now integer",
                        "message raised > by is newly required");
    }

    /** By way of the text, in which the two versions' classes can be given the same names. */
    private List<String> breaks() {
        return reread(next).breaksOf(reread(released));
    }

    private static Surface reread(Surface surface) {
        return Surface.parse(surface.text().replaceAll("[\\w.]+SurfaceTest\\$(Old|New)\\$", ""));
    }

    private static JsonNode yaml(String text) throws IOException {
        return new YAMLMapper().readTree(text);
    }
}
