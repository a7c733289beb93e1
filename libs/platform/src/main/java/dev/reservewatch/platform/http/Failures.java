package dev.reservewatch.platform.http;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.platform.Disk;
import dev.reservewatch.platform.database.Outages;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into problem details. */
class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class);

    @ServerExceptionMapper
    Response badInput(BadInputException refusal) {
        return ProblemDetails.reply(
                        Response.Status.BAD_REQUEST, String.valueOf(refusal.getMessage()), refusal.problems())
                .build();
    }

    @ServerExceptionMapper
    Response refused(WebApplicationException refusal) {
        Response.StatusType status = refusal.getResponse().getStatusInfo();
        return ProblemDetails.reply(status, String.valueOf(refusal.getMessage()), List.of())
                .header(HttpHeaders.RETRY_AFTER, status.toEnum() == Response.Status.SERVICE_UNAVAILABLE ? 5 : null)
                .build();
    }

    @ServerExceptionMapper
    Response forbidden(ForbiddenException refusal) {
        return ProblemDetails.reply(Response.Status.FORBIDDEN, "your roles do not allow this", List.of())
                .build();
    }

    @ServerExceptionMapper
    Response overloaded(Api.Overloaded refusal) {
        return ProblemDetails.reply(Response.Status.TOO_MANY_REQUESTS, String.valueOf(refusal.getMessage()), List.of())
                .header(HttpHeaders.RETRY_AFTER, 10)
                .build();
    }

    @ServerExceptionMapper
    Response unexpected(Exception failure) {
        if (Outages.isOutage(failure)) {
            return ProblemDetails.reply(
                            Response.Status.SERVICE_UNAVAILABLE,
                            Disk.shortage().orElse("the database is not available; try again"),
                            List.of())
                    .header(HttpHeaders.RETRY_AFTER, 5)
                    .build();
        }
        LOG.error("A request failed", failure);
        return ProblemDetails.reply(
                        Response.Status.INTERNAL_SERVER_ERROR, "the request failed; the log has the cause", List.of())
                .build();
    }
}
