package dev.reservewatch.formats.assumptions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Benchmarks as documents: the built-in ones, and the text of one that has been made. */
public final class Benchmarks {

    public static final String KEY = "benchmark";

    /** Stored runs name these, so one that has been released never changes. A later vintage takes a new name. */
    public static final List<String> BUILT_IN = List.of(
            "us-commercial-auto",
            "us-medical-malpractice",
            "us-other-liability",
            "us-private-auto",
            "us-product-liability",
            "us-workers-comp");

    private static final Map<String, JsonNode> LOADED = new ConcurrentHashMap<>();

    private Benchmarks() {}

    /** The value of a {@code benchmark} key, with a name replaced by the benchmark that has it. */
    static JsonNode inFull(JsonNode written) {
        if (!written.isTextual()) {
            return written;
        }
        if (!BUILT_IN.contains(written.asText())) {
            throw new BadInputException(
                    null,
                    KEY,
                    Problem.quote(written.asText()) + " is not built in; give a benchmark in full, or one of "
                            + String.join(", ", BUILT_IN));
        }
        return LOADED.computeIfAbsent(written.asText(), Benchmarks::load);
    }

    private static JsonNode load(String name) {
        try (InputStream text = requireNonNull(Benchmarks.class.getResourceAsStream("/benchmarks/" + name + ".yaml"))) {
            return Documents.parse(new String(text.readAllBytes(), UTF_8))
                    .get(0)
                    .get(KEY);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Benchmark named(String name) {
        return read(TextNode.valueOf(name));
    }

    /** From the value of a {@code benchmark} key. */
    public static Benchmark read(JsonNode written) {
        return StrictBinder.bind(
                inFull(written),
                Benchmark.class,
                path -> Stream.concat(Stream.of(KEY), path.stream()).toList());
    }

    /** The value of a {@code benchmark} key, without the keys that say nothing. */
    public static ObjectNode tree(Benchmark benchmark) {
        ObjectNode tree = StrictBinder.tree(benchmark);
        prune(tree);
        return tree;
    }

    private static void prune(JsonNode node) {
        if (node instanceof ObjectNode keys) {
            keys.forEach(Benchmarks::prune);
            keys.removeIf(value -> value.isNull() || (value.isObject() && value.isEmpty()));
        }
    }

    /** One document of assumptions. */
    public static String yaml(Benchmark benchmark) {
        return Documents.yaml(JsonNodeFactory.instance.objectNode().set(KEY, tree(benchmark)));
    }
}
