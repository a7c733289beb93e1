package dev.reservewatch.report.rest;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.committee.Reports;
import io.vertx.core.http.HttpServerResponse;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Book")
@RolesAllowed(Roles.VIEWER)
public class ReportResource {
    /** Its styles are inside it, and it has no script. */
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; frame-ancestors 'none'";

    private final Reports reports;

    ReportResource(Reports reports) {
        this.reports = reports;
    }

    @GET
    @Path("report")
    @Produces(MediaType.TEXT_HTML)
    @Operation(
            summary = "The committee report, as one page that prints",
            description = "For a valuation and a tag, or else for a close.")
    public Response report(
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("tag") @Nullable String tag,
            @QueryParam("close") @Nullable String close,
            @Context HttpServerResponse reply) {
        if (close != null && (valuation != null || tag != null)) {
            throw new BadInputException(null, "close", "a close has its own valuation and segments");
        }
        String page = close != null
                ? reports.of(Parameters.id("close", close))
                : reports.of(
                        Parameters.date("valuation", valuation).orElse(null),
                        Parameters.optional("tag", tag, Label::parse).orElse(null));
        // In place of the usual policy. A browser would enforce both.
        reply.putHeader("Content-Security-Policy", POLICY);
        return Response.ok(page, "text/html;charset=UTF-8").build();
    }
}
