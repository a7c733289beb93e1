package dev.reservewatch.actuarial.reference;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * Assumptions written as YAML, since a paper's selections are easier to check that way than as constructors. Each key
 * sets the record component of its name. There are none of the product's shorthands, but for keys of both bases and a tail's length.
 */
public final class Settings {
    private static final ObjectMapper YAML = YAMLMapper.builder()
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .addModule(new SimpleModule()
                    .addKeyDeserializer(Origin.class, new OriginKeys())
                    .addDeserializer(Origin.class, new Origins())
                    .addDeserializer(LocalDate.class, new Dates())
                    .addDeserializer(FactorChoice.class, new FactorChoices()))
            .build();

    private Settings() {}

    /** Each text changes what those before it left. */
    public static Assumptions of(String... yaml) {
        Assumptions assumptions = Assumptions.DEFAULT;
        for (String text : yaml) {
            ObjectNode written = parse(text).without("reason");
            written.findValues("tail").forEach(Settings::oneLength);
            ObjectNode ofBothBases = written.deepCopy().retain(keys(BasisAssumptions.class));
            for (Basis basis : Basis.values()) {
                assumptions = assumptions.with(basis, changed(assumptions.on(basis), ofBothBases));
            }
            assumptions = changed(assumptions, written.remove(keys(BasisAssumptions.class)));
        }
        return assumptions;
    }

    /** A length that is given holds for every tail. */
    private static void oneLength(JsonNode tail) {
        if (tail.has("years")) {
            ((ObjectNode) tail).putIfAbsent("weighedYears", tail.get("years"));
        }
    }

    /** A copy of the record with the components that are written. */
    private static <T extends Record> T changed(T record, JsonNode written) {
        @SuppressWarnings("unchecked")
        Class<T> type = (Class<T>) record.getClass();
        if (!written.isObject()
                || !written.propertyStream().allMatch(key -> keys(type).contains(key.getKey()))) {
            throw new IllegalArgumentException(written + " does not fit the keys " + keys(type));
        }
        RecordComponent[] components = type.getRecordComponents();
        Object[] values = new Object[components.length];
        try {
            for (int i = 0; i < values.length; i++) {
                Object held = components[i].getAccessor().invoke(record);
                values[i] = value(components[i], held, written.path(components[i].getName()));
            }
            return type.getConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(written + " is not a " + type.getSimpleName(), e);
        }
    }

    private static Object value(RecordComponent component, Object held, JsonNode written) {
        if (written.isMissingNode()) {
            return held;
        }
        return held instanceof Record section && written.isObject()
                ? changed(section, written)
                : YAML.convertValue(written, YAML.constructType(component.getGenericType()));
    }

    private static List<String> keys(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    private static ObjectNode parse(String yaml) {
        try {
            return YAML.readValue(yaml, ObjectNode.class);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class OriginKeys extends KeyDeserializer {
        @Override
        public Origin deserializeKey(String key, DeserializationContext context) {
            return Origin.parse(key);
        }
    }

    private static final class Origins extends JsonDeserializer<Origin> {
        @Override
        public Origin deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Origin.parse(parser.getText());
        }
    }

    private static final class Dates extends JsonDeserializer<LocalDate> {
        @Override
        public LocalDate deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return LocalDate.parse(parser.getText());
        }
    }

    private static final class FactorChoices extends JsonDeserializer<FactorChoice> {
        @Override
        public FactorChoice deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode written = context.readTree(parser);
            if (written.isNumber()) {
                return new FactorChoice.Given(written.doubleValue());
            }
            return written.asText().equals("fitted")
                    ? new FactorChoice.Fitted()
                    : changed(FactorChoice.Averaged.DEFAULT, written);
        }
    }
}
