package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.assumptions.Adoption;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.ingest.intake.AssumptionVersions;
import dev.reservewatch.ingest.intake.Intake;
import dev.reservewatch.ingest.intake.Upload;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Assumptions")
@Produces(MediaType.APPLICATION_JSON)
@Consumes({"application/yaml", MediaType.APPLICATION_JSON, MediaType.WILDCARD})
@RolesAllowed(Roles.VIEWER)
public class AssumptionResource {
    private final Intake intake;
    private final AssumptionVersions standing;
    private final SignedInUser user;

    AssumptionResource(Intake intake, AssumptionVersions standing, SignedInUser user) {
        this.intake = intake;
        this.standing = standing;
        this.user = user;
    }

    @PUT
    @Path("segments/{segment}/assumptions")
    @Operation(
            summary = "Set a segment's assumptions",
            description =
                    "It replaces the version with the same effective date. With basedOn, only if the version in force then came from that submission, or is none.")
    @APIResponse(
            responseCode = "409",
            description = "Someone has saved another version since the one that it is based on.")
    @APIResponse(responseCode = "202", description = "Stored, as a submission.")
    @APIResponse(responseCode = "400", description = "Refused. Problem details name the key and cause.")
    @RolesAllowed(Roles.ACTUARY)
    public Response putForSegment(
            @PathParam("segment") String segment, @QueryParam("basedOn") @Nullable String basedOn, byte[] body) {
        List<AssumptionVersion> versions = AssumptionsReader.readFor(Parameters.segment(segment), notEmpty(body));
        return basedOn == null
                ? accept(versions, body)
                : SubmissionResource.accepted(intake.revise(
                        versions,
                        basedOn.equals("none") ? null : Parameters.id("submission", basedOn),
                        upload(versions, body)));
    }

    @PUT
    @Path("assumptions")
    @Operation(
            summary = "Set the defaults for all segments",
            description = "A document with a segment key is that segment's own.")
    @APIResponse(responseCode = "202", description = "Stored, as a submission.")
    @APIResponse(responseCode = "400", description = "Refused. Problem details name the key and cause.")
    @RolesAllowed(Roles.ACTUARY)
    public Response putDefaults(byte[] body) {
        return accept(AssumptionsReader.read(notEmpty(body)), body);
    }

    @POST
    @Path("benchmark-adoptions")
    @Operation(
            summary = "Have segments lean on a benchmark from a date",
            description =
                    "The body has the keys benchmark, segments, effective and reason. Each segment keeps its other assumptions.")
    @APIResponse(responseCode = "202", description = "Stored, as a submission of assumptions.")
    @APIResponse(responseCode = "404", description = "One of the segments has no data.")
    @RolesAllowed(Roles.ACTUARY)
    public Response adopt(byte[] body) {
        Adoption adoption = Adoption.read(body);
        return SubmissionResource.accepted(intake.adopt(adoption, new Upload(body, user.name(), adoption.reason())));
    }

    @GET
    @Path("segments/{segment}/assumptions")
    @Operation(summary = "Every version accepted for a segment, and the defaults, oldest first")
    public Api.Items<AssumptionVersion> ofSegment(@PathParam("segment") String segment) {
        return Api.Items.of(standing.of(Parameters.segment(segment)));
    }

    @GET
    @Path("assumptions")
    @Operation(summary = "Every version of the defaults, oldest first")
    public Api.Items<AssumptionVersion> defaults() {
        return Api.Items.of(standing.defaults());
    }

    private Response accept(List<AssumptionVersion> versions, byte[] body) {
        return SubmissionResource.accepted(intake.acceptAssumptions(versions, upload(versions, body)));
    }

    private Upload upload(List<AssumptionVersion> versions, byte[] body) {
        String reasons = versions.stream()
                .map(AssumptionVersion::reason)
                .filter(Objects::nonNull)
                .distinct()
                .limit(5)
                .collect(Collectors.joining("; "));
        return new Upload(body, user.name(), reasons.isEmpty() ? null : reasons);
    }

    /** A forgotten body would otherwise reset every assumption. */
    private static byte[] notEmpty(byte[] body) {
        if (body.length == 0) {
            throw new BadInputException("the body is empty; send {} to return to the defaults");
        }
        return body;
    }
}
