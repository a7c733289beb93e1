package dev.reservewatch.formats.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Parses a user's YAML or JSON into trees, refusing repeated keys and deep nesting. */
public final class Documents {
    private static final StreamReadConstraints CONSTRAINTS = StreamReadConstraints.builder()
            .maxNestingDepth(Limits.NESTING)
            .maxNumberLength(100)
            .build();
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(CONSTRAINTS)
            .build();
    private static final JsonFactory YAML = YAMLFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(CONSTRAINTS)
            .build();

    private static final YAMLFactory WRITTEN = YAMLFactory.builder()
            .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER, YAMLGenerator.Feature.SPLIT_LINES)
            .enable(YAMLGenerator.Feature.MINIMIZE_QUOTES, YAMLGenerator.Feature.ALWAYS_QUOTE_NUMBERS_AS_STRINGS)
            .stringQuotingChecker(new BareAges())
            .build();

    /** A key is read as text whatever it looks like, so an age or a year needs no quotes. */
    private static final class BareAges extends StringQuotingChecker.Default {

        private static final long serialVersionUID = 1L;

        @Override
        public boolean needToQuoteName(String name) {
            return !name.matches("[1-9]\\d*") && super.needToQuoteName(name);
        }
    }

    private Documents() {}

    public static boolean looksLikeJson(String text) {
        int i = 0;
        while (i < text.length() && Character.isWhitespace(text.charAt(i))) {
            i++;
        }
        return text.startsWith("[", i) || text.startsWith("{", i);
    }

    /** A tree as a person would write it; nothing for an empty one. */
    public static String yaml(JsonNode tree) {
        try {
            return tree.isEmpty() ? "" : new YAMLMapper(WRITTEN.copy()).writeValueAsString(tree);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonParser jsonParser(String text) throws IOException {
        return JSON.createParser(text);
    }

    /** Each document in the text; YAML separates them with three hyphens. */
    public static List<JsonNode> parse(String text) {
        return parse(text, Json.mapper().reader());
    }

    /** With every number as a decimal, for a document that holds amounts. */
    public static List<JsonNode> parseExactly(String text) {
        return parse(text, Json.mapper().reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS));
    }

    private static List<JsonNode> parse(String text, ObjectReader reader) {
        try {
            // YAML holds nearly all of JSON, but not its tabs.
            return parse(YAML, looksLikeJson(text) ? text.replace('\t', ' ') : text, reader);
        } catch (IOException e) {
            try {
                return parse(JSON, text, reader);
            } catch (IOException notJsonEither) {
                throw refusal("YAML or JSON", e);
            }
        }
    }

    private static List<JsonNode> parse(JsonFactory factory, String text, ObjectReader reader) throws IOException {
        List<JsonNode> documents = new ArrayList<>();
        try (JsonParser parser = factory.createParser(text)) {
            while (parser.nextToken() != null) {
                documents.add(reader.readTree(parser));
            }
        }
        return documents;
    }

    /** A parser's complaint with its place, and without the parser's own vocabulary. */
    public static BadInputException refusal(String format, IOException failure) {
        String cause = String.valueOf(failure.getMessage());
        String place = "";
        if (failure.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            cause = yaml.getProblem();
            place = " at line " + (yaml.getProblemMark().getLine() + 1);
        } else if (failure instanceof JsonProcessingException json) {
            cause = json.getOriginalMessage();
            place = json.getLocation() == null
                    ? ""
                    : " at line " + json.getLocation().getLineNr();
        }
        String plain = cause.lines()
                .findFirst()
                .orElse("")
                .replaceAll(", from `.*`| \\(start marker.*|: enable `.*", "")
                .replaceAll("\\p{Cntrl}", "?");
        return new BadInputException(
                "not valid " + format + place + ": " + plain.substring(0, Math.min(200, plain.length())));
    }
}
