package dev.reservewatch.formats.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A cell as a row of the canonical table. Amounts are read and written as decimals, never through a double. */
final class CellJson {
    private static final Map<String, Measure> MEASURES =
            Arrays.stream(Measure.values()).collect(Collectors.toMap(Measure::label, measure -> measure));

    private CellJson() {}

    static final class Writer extends JsonSerializer<Cell> {
        @Override
        public void serialize(Cell cell, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeStartObject();
            json.writeStringField("origin", cell.origin().toString());
            json.writeStringField("valuation", cell.valuation().toString());
            for (Map.Entry<Measure, BigDecimal> amount : cell.amounts().entrySet()) {
                json.writeNumberField(amount.getKey().label(), amount.getValue());
            }
            json.writeEndObject();
        }
    }

    static final class Reader extends JsonDeserializer<Cell> {
        @Override
        public Cell deserialize(JsonParser json, DeserializationContext context) throws IOException {
            // The cells of one document repeat a few origins and dates many times.
            Parsed parsed = (Parsed) context.getAttribute(Parsed.class);
            if (parsed == null) {
                parsed = new Parsed(new HashMap<>(), new HashMap<>());
                context.setAttribute(Parsed.class, parsed);
            }
            Cohort origin = null;
            LocalDate valuation = null;
            Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                json.nextToken();
                switch (field) {
                    case "origin" -> origin = parsed.origins().computeIfAbsent(json.getText(), Cohort::parse);
                    case "valuation" -> valuation = parsed.dates().computeIfAbsent(json.getText(), LocalDate::parse);
                    default -> amounts.put(requireNonNull(MEASURES.get(field), field), json.getDecimalValue());
                }
            }
            return new Cell(requireNonNull(origin, "origin"), requireNonNull(valuation, "valuation"), amounts);
        }
    }

    private record Parsed(Map<String, Cohort> origins, Map<String, LocalDate> dates) {}
}
