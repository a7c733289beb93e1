package dev.reservewatch.formats.document;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Binds a user's document to a record, refusing by name any key or value that does not fit. */
public final class StrictBinder {
    private static final ObjectMapper MAPPER = Json.configure(JsonMapper.builder()
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .withConfigOverride(LocalDate.class, date -> date.setFormat(JsonFormat.Value.forLeniency(false)))
            .build());

    private StrictBinder() {}

    /** The value as a tree with every key present, ready to be overlaid and bound again. */
    public static ObjectNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** {@code asWritten} turns the path to a fault into the path that the user wrote. */
    public static <T> T bind(JsonNode tree, Class<T> type, UnaryOperator<List<String>> asWritten) {
        try {
            return MAPPER.treeToValue(tree, type);
        } catch (JsonMappingException e) {
            List<String> path = e.getPath().stream()
                    .map(step ->
                            step.getFieldName() != null ? step.getFieldName() : String.valueOf(step.getIndex() + 1))
                    .toList();
            String key = String.join(".", asWritten.apply(path));
            String quoted = Problem.quote(key);
            throw new BadInputException(
                    null, key.isEmpty() ? null : quoted.substring(1, quoted.length() - 1), cause(e));
        } catch (JsonProcessingException e) {
            throw Documents.refusal("YAML or JSON", e);
        }
    }

    private static String cause(JsonMappingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return "unknown key; the keys here are "
                    + unknown.getKnownPropertyIds().stream()
                            .map(String::valueOf)
                            .sorted()
                            .collect(Collectors.joining(", "));
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return (mismatch.getOriginalMessage().contains("Map key") ? "each key here must be " : "expected ")
                    + describe(mismatch.getTargetType());
        }
        return failure.getCause() instanceof IllegalArgumentException refused
                ? String.valueOf(refused.getMessage())
                : "a value is missing or of the wrong kind";
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Labels.all(type);
        }
        if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer", "long", "Long" -> "a whole number";
            case "double", "Double", "BigDecimal" -> "a number";
            case "boolean", "Boolean" -> "true or false";
            case "String" -> "text";
            case "UUID" -> "an id";
            case "LocalDate" -> "a date such as 2013-12-31";
            case "FactorChoice" -> "a number, fitted, or an average";
            default -> "keys with values";
        };
    }
}
