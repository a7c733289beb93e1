package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.ingest.intake.Intake;
import dev.reservewatch.ingest.intake.Recalculation;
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
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
public class RecalculationResource {
    private final Intake intake;
    private final SignedInUser user;

    RecalculationResource(Intake intake, SignedInUser user) {
        this.intake = intake;
        this.user = user;
    }

    @POST
    @Path("recalculations")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Make runs again with today's engine",
            description =
                    "Each current valuation in scope gets one new revision. By default the scope is the whole book.")
    @APIResponse(responseCode = "202", description = "Stored, as a submission that cannot be withdrawn.")
    @APIResponse(responseCode = "404", description = "There is no such segment, or no valuation in scope.")
    @RolesAllowed(Roles.ACTUARY)
    public Response recalculate(
            @QueryParam("segment") @Nullable String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("from") @Nullable String from,
            @QueryParam("reason") @Nullable String reason,
            byte[] body,
            @Context UriInfo uri) {
        // A scope sent as a body would otherwise be ignored, and the whole book recalculated.
        if (body.length > 0) {
            throw new BadInputException(
                    "this route takes no body; give segment, valuation, from and reason in the query");
        }
        // So would one that is empty, as from an unset shell variable. Of two values, one would be dropped.
        for (String name : List.of("segment", "valuation", "from")) {
            List<String> values = uri.getQueryParameters().get(name);
            if (values != null && (values.size() != 1 || values.get(0).isEmpty())) {
                throw new BadInputException(null, name, "give one value, or leave the parameter out");
            }
        }
        Recalculation scope = new Recalculation(
                Parameters.optional("segment", segment, Names::segment).orElse(null),
                Parameters.date("valuation", valuation).orElse(null),
                Parameters.date("from", from).orElse(null));
        String why = Recalculation.reason(
                Parameters.optional("reason", reason, Names::reason).orElse(null));
        return SubmissionResource.accepted(intake.recalculate(scope, new Upload(Json.bytes(scope), user.name(), why)));
    }
}
