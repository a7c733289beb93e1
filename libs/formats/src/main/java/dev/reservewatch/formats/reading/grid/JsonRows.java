package dev.reservewatch.formats.reading.grid;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.reading.spelling.Amounts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns an array of objects, bare or under {@code rows}, into a header and rows. Numbers keep their exact text. */
final class JsonRows {
    private static final String SHAPE = "a JSON table is an array of objects, one for each row";

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();

    private JsonRows() {}

    static Stream<Row> read(String text) {
        try (JsonParser json = Documents.jsonParser(text)) {
            return new JsonRows().read(json);
        } catch (IOException e) {
            throw Documents.refusal("JSON", e);
        }
    }

    private Stream<Row> read(JsonParser json) throws IOException {
        boolean wrapped = json.nextToken() == JsonToken.START_OBJECT;
        if (wrapped && !("rows".equals(json.nextFieldName()) && json.nextToken() == JsonToken.START_ARRAY)) {
            throw new BadInputException(SHAPE);
        }
        for (int number = 1; json.nextToken() != JsonToken.END_ARRAY; number++) {
            rows.add(row(json, number));
        }
        if ((wrapped && json.nextToken() != JsonToken.END_OBJECT) || json.nextToken() != null) {
            throw new BadInputException(SHAPE + ", with nothing after it");
        }
        Stream<Row> padded = rows.stream()
                .map(row -> new Row(
                        row.number(),
                        IntStream.range(0, columns.size()).mapToObj(row::field).toList()));
        return Stream.concat(Stream.of(new Row(1, List.copyOf(columns.keySet()))), padded);
    }

    private Row row(JsonParser json, int number) throws IOException {
        if (!json.isExpectedStartObjectToken()) {
            throw new BadInputException(number, null, SHAPE);
        }
        List<String> fields = new ArrayList<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (!value.isScalarValue()) {
                throw new BadInputException(number, Problem.quote(key), "expected a number or text");
            }
            int column = columns.computeIfAbsent(key, added -> columns.size());
            if (column == Limits.COLUMNS) {
                throw Row.tooLarge(number);
            }
            while (fields.size() <= column) {
                fields.add("");
            }
            fields.set(
                    column,
                    value == JsonToken.VALUE_NULL
                            ? ""
                            : value.isNumeric() ? Amounts.unmistakable(json.getText()) : json.getText());
        }
        return new Row(number, fields);
    }
}
