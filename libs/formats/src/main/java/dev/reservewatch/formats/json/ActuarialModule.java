package dev.reservewatch.formats.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Labels;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;

/** The library carries no annotations, so its spellings are registered here. */
final class ActuarialModule extends SimpleModule {
    private static final long serialVersionUID = 1L;

    ActuarialModule() {
        addSerializer(Cohort.class, ToStringSerializer.instance);
        addDeserializer(Cohort.class, fromText(Cohort::parse));
        addDeserializer(AllPrior.class, fromText(text -> (AllPrior) Cohort.parse(text)));
        addDeserializer(Origin.class, fromText(Origin::parse));
        addKeyDeserializer(Origin.class, new KeyDeserializer() {
            @Override
            public Object deserializeKey(String key, DeserializationContext context) {
                return Origin.parse(key);
            }
        });
        addSerializer(Cell.class, new CellJson.Writer());
        addDeserializer(Cell.class, new CellJson.Reader());
        addSerializer(FactorChoice.class, new FactorChoiceJson.Writer());
        addDeserializer(FactorChoice.class, new FactorChoiceJson.Reader());
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        // A listing has many claims, so their fields are not named each time.
        context.configOverride(Claim.class).setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY));
        context.appendAnnotationIntrospector(new KebabCaseEnums());
        context.setMixInAnnotations(Assumptions.class, AssumptionKeys.class);
    }

    @JsonNaming(ReservedWords.class)
    private interface AssumptionKeys {}

    /** Java does not let a component be called {@code class}. */
    static final class ReservedWords extends PropertyNamingStrategies.NamingBase {

        private static final long serialVersionUID = 1L;

        @Override
        public String translate(String name) {
            return name.equals("reservingClass") ? Assumptions.CLASS : name;
        }
    }

    private static <T> JsonDeserializer<T> fromText(Function<String, T> parse) {
        return new JsonDeserializer<>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                return parse.apply(parser.getText());
            }
        };
    }

    private static final class KebabCaseEnums extends NopAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public String[] findEnumValues(MapperConfig<?> config, AnnotatedClass type, Enum<?>[] values, String[] names) {
            if (type.getName().startsWith("dev.reservewatch.")) {
                Arrays.setAll(
                        names, i -> values[i] instanceof Measure measure ? measure.label() : Labels.of(values[i]));
            }
            return names;
        }
    }
}
