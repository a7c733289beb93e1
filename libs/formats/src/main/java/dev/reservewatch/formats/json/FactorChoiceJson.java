package dev.reservewatch.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A choice of factor as users write it: a number, {@code fitted}, the name of an average, or an average's settings. */
final class FactorChoiceJson {
    private FactorChoiceJson() {}

    /** The settings of an average, any of which may be left out. */
    record Settings(
            @Nullable Average average,
            @Nullable Integer periods,
            @Nullable Boolean excludeHighLow) {}

    static final class Writer extends JsonSerializer<FactorChoice> {
        @Override
        public void serialize(FactorChoice choice, JsonGenerator json, SerializerProvider provider) throws IOException {
            if (choice instanceof FactorChoice.Given given) {
                json.writeNumber(given.factor());
            } else if (choice instanceof FactorChoice.Averaged rule) {
                provider.defaultSerializeValue(
                        new Settings(rule.average(), rule.periods(), rule.excludeHighLow()), json);
            } else {
                json.writeString("fitted");
            }
        }
    }

    static final class Reader extends JsonDeserializer<FactorChoice> {
        @Override
        public FactorChoice deserialize(JsonParser json, DeserializationContext context) throws IOException {
            if (json.currentToken().isNumeric()) {
                return new FactorChoice.Given(json.getDoubleValue());
            }
            if (json.isExpectedStartObjectToken()) {
                Settings settings = context.readValue(json, Settings.class);
                return new FactorChoice.Averaged(
                        Objects.requireNonNullElse(settings.average(), Average.VOLUME),
                        settings.periods(),
                        Objects.requireNonNullElse(settings.excludeHighLow(), false));
            }
            String word = json.getText();
            if (word.equals("fitted")) {
                return new FactorChoice.Fitted();
            }
            return Arrays.stream(Average.values())
                    .filter(average -> Labels.of(average).equals(word))
                    .map(average -> new FactorChoice.Averaged(average, null, false))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException(
                            Problem.quote(word) + " is not a number, fitted, or one of " + Labels.all(Average.class)));
        }
    }
}
