package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.rates.RatesReader;
import dev.reservewatch.ingest.intake.Intake;
import dev.reservewatch.ingest.intake.Upload;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.SUBMITTER)
public class ExchangeRateResource {
    private final Intake intake;
    private final SignedInUser user;

    ExchangeRateResource(Intake intake, SignedInUser user) {
        this.intake = intake;
        this.user = user;
    }

    @POST
    @Path("exchange-rates")
    @Consumes({"text/csv", MediaType.WILDCARD})
    @Operation(
            summary = "Submit exchange rates",
            description = "CSV with the columns date,from,to,rate. One unit of from is worth rate of to.")
    @APIResponse(
            responseCode = "202",
            description = "Stored, as a submission. It restates any earlier rate for the same pair and date.")
    @APIResponse(responseCode = "400", description = "Refused. Problem details name each row and cause.")
    public Response submit(byte[] body, @QueryParam("reason") @Nullable String reason) {
        RatesReader.read(body);
        return SubmissionResource.accepted(intake.acceptRates(new Upload(
                body,
                user.name(),
                Parameters.optional("reason", reason, Names::reason).orElse(null))));
    }
}
