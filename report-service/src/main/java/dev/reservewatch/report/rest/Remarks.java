package dev.reservewatch.report.rest;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.platform.http.Parameters;
import org.jspecify.annotations.Nullable;

/** What someone says as they decide something, in the query or as a JSON or YAML body. */
record Remarks(@Nullable String comment, @Nullable Boolean accept) {
    static Remarks of(@Nullable String comment, @Nullable String accept, byte @Nullable [] body) {
        Remarks sent =
                Bodies.read(body, Remarks.class, "{\"comment\": \"Agreed\"}").orElse(new Remarks(null, null));
        return new Remarks(
                either(
                        "comment",
                        Parameters.optional("comment", comment, Names::reason).orElse(null),
                        Parameters.optional("comment", sent.comment, Names::reason)
                                .orElse(null)),
                either("accept", accept == null ? null : Parameters.flag("accept", accept), sent.accept));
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
