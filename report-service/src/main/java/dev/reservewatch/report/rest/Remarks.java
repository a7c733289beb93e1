package dev.reservewatch.report.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.document.StrictBinder;
import dev.reservewatch.formats.document.Text;
import dev.reservewatch.platform.http.Parameters;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What someone says as they decide something, in the query or as a JSON or YAML body. */
record Remarks(@Nullable String comment, @Nullable Boolean accept) {
    static Remarks of(@Nullable String comment, @Nullable String accept, byte @Nullable [] body) {
        Remarks sent = read(body == null ? new byte[0] : body);
        return new Remarks(
                either(
                        "comment",
                        Parameters.optional("comment", comment, Names::reason).orElse(null),
                        Parameters.optional("comment", sent.comment, Names::reason)
                                .orElse(null)),
                either("accept", accept == null ? null : Parameters.flag("accept", accept), sent.accept));
    }

    private static Remarks read(byte[] body) {
        Limits.checkSize(body.length, Limits.ASSUMPTIONS_BYTES);
        String text = body.length == 0 ? "" : Text.decode(body);
        if (text.isBlank()) {
            return new Remarks(null, null);
        }
        List<JsonNode> documents = Documents.parseExactly(text);
        if (documents.size() != 1 || !documents.get(0).isObject()) {
            throw new BadInputException("the body is JSON or YAML, such as {\"comment\": \"Agreed\"}");
        }
        return StrictBinder.bind(documents.get(0), Remarks.class, UnaryOperator.identity());
    }

    private static <T> @Nullable T either(String name, @Nullable T inQuery, @Nullable T inBody) {
        if (inQuery != null && inBody != null && !inQuery.equals(inBody)) {
            throw new BadInputException(null, name, "the query and the body differ; give it once");
        }
        return inQuery != null ? inQuery : inBody;
    }

    String neededComment() {
        return Parameters.reason("comment", comment);
    }

    boolean accepts() {
        return Boolean.TRUE.equals(accept);
    }
}
