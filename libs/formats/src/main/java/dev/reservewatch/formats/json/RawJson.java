package dev.reservewatch.formats.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.io.IOException;
import java.io.StringWriter;

/** JSON that is carried and served but never looked into. */
@JsonDeserialize(using = RawJson.Reader.class)
public record RawJson(@JsonValue @JsonRawValue String text) {

    /** The attribute under which a reader can be given the UTF-8 that it is parsing, to cut the text straight out. */
    public static final String SOURCE = "source";

    public static RawJson of(Object value) {
        return new RawJson(Json.write(value));
    }

    static final class Reader extends JsonDeserializer<RawJson> {
        @Override
        public RawJson deserialize(JsonParser json, DeserializationContext context) throws IOException {
            // Copying token by token costs more than all the rest of reading a run.
            if (json.currentToken().isStructStart() && context.getAttribute(SOURCE) instanceof byte[] source) {
                int start = (int) json.currentTokenLocation().getByteOffset();
                json.skipChildren();
                return new RawJson(
                        new String(source, start, (int) json.currentLocation().getByteOffset() - start, UTF_8));
            }
            StringWriter text = new StringWriter();
            try (JsonGenerator copy = Json.mapper().createGenerator(text)) {
                int depth = 0;
                do {
                    JsonToken token = json.currentToken();
                    depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                    if (token.isNumeric()) {
                        copy.writeNumber(json.getTextCharacters(), json.getTextOffset(), json.getTextLength());
                    } else {
                        copy.copyCurrentEvent(json);
                    }
                } while (depth > 0 && json.nextToken() != null);
            }
            return new RawJson(text.toString());
        }
    }
}
