package dev.reservewatch.standalone.upgrade;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.system.Http;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Replies of any media type as trees, less the list items that finishing the waiting events adds or moves on. */
record Replies(Http http, long lastSequence) {
    /** It keeps every digit of a number. */
    static final ObjectMapper EXACT = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    /** Ends a request that asks for CSV by its header. */
    static final String AS_CSV = " as CSV";

    JsonNode to(String request) {
        Http.Reply reply = request.endsWith(AS_CSV)
                ? http.with("Accept", "text/csv").get(request.replace(AS_CSV, ""))
                : http.get(request);
        String type = reply.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        try {
            JsonNode body = body(type, reply);
            if (body.path("items") instanceof ArrayNode items) {
                items.removeIf(this::wasWaiting);
            }
            return EXACT.createObjectNode()
                    .put("status", reply.status())
                    .put("type", type)
                    .set("body", body);
        } catch (IOException e) {
            throw new UncheckedIOException(request, e);
        }
    }

    private boolean wasWaiting(JsonNode item) {
        return item.path("sequence").asLong() > lastSequence
                || item.path("segment").asText().startsWith(InventedBook.WAITING)
                || item.path("currency").asText().equals(InventedBook.WAITING_CURRENCY);
    }

    private static JsonNode body(String type, Http.Reply reply) throws IOException {
        if (type.endsWith("json")) {
            return EXACT.readTree(reply.bytes());
        }
        if (type.equals("text/csv")) {
            return rows(reply.text());
        }
        return type.endsWith("sheet") ? workbook(reply.bytes()) : TextNode.valueOf(Sha256.of(reply.bytes()));
    }

    static JsonNode rows(String csv) {
        return EXACT.createObjectNode().set("items", EXACT.valueToTree(Fixtures.csv(csv)));
    }

    /** Each sheet's numbers, in reading order. */
    private static JsonNode workbook(byte[] bytes) throws IOException {
        ObjectNode sheets = EXACT.createObjectNode();
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                ArrayNode numbers = sheets.putObject(sheet.getName()).putArray("numbers");
                sheet.read().stream()
                        .flatMap(Row::stream)
                        .filter(cell -> cell != null && cell.getType() == CellType.NUMBER)
                        .map(Cell::asNumber)
                        .forEach(numbers::add);
            }
        }
        return sheets;
    }
}
