package dev.reservewatch.platform.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An RFC 9457 reply.
 *
 * @param row of the first fault in the input, as is the column
 * @param errors each fault that was found
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @Nullable Integer row,
        @Nullable String column,
        List<Problem> errors) {

    public static final String MEDIA_TYPE = "application/problem+json";

    /** For a refusal that comes before any route. */
    public static void end(HttpServerResponse response, Response.Status status, String detail) {
        response.setStatusCode(status.getStatusCode())
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.write(new ProblemDetails(
                        "about:blank",
                        status.getReasonPhrase(),
                        status.getStatusCode(),
                        detail,
                        null,
                        null,
                        List.of())));
    }

    public static Response.ResponseBuilder reply(Response.StatusType status, String detail, List<Problem> errors) {
        Problem first = errors.isEmpty() ? new Problem(null, null, detail) : errors.get(0);
        ProblemDetails body = new ProblemDetails(
                "about:blank",
                status.getReasonPhrase(),
                status.getStatusCode(),
                detail,
                first.row(),
                first.column(),
                errors);
        return Response.status(status).type(MEDIA_TYPE).entity(Json.write(body));
    }
}
