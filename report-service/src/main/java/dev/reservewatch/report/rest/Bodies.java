package dev.reservewatch.report.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import dev.reservewatch.formats.document.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads a request's body as one JSON or YAML document. */
public final class Bodies {
    private Bodies() {}

    /** Empty if the body is blank. The example goes into a refusal. */
    public static <T> Optional<T> read(byte @Nullable [] body, Class<T> type, String example) {
        if (body == null || body.length == 0) {
            return Optional.empty();
        }
        Limits.checkSize(body.length, Limits.ASSUMPTIONS_BYTES);
        String text = Text.decode(body);
        if (text.isBlank()) {
            return Optional.empty();
        }
        List<JsonNode> documents = Documents.parseExactly(text);
        if (documents.size() != 1 || !documents.get(0).isObject()) {
            throw new BadInputException("the body is JSON or YAML, such as " + example);
        }
        return Optional.of(StrictBinder.bind(documents.get(0), type, UnaryOperator.identity()));
    }
}
