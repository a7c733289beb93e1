package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.reading.Preview;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.ingest.intake.ClaimKeyStore;
import dev.reservewatch.ingest.intake.Intake;
import dev.reservewatch.ingest.intake.Upload;
import dev.reservewatch.ingest.submission.Receipt;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.platform.http.Uploads;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class SubmissionResource {
    private static final int LISTED = 100;

    private final Intake intake;
    private final Receipts receipts;
    private final ClaimKeyStore claimKey;
    private final SignedInUser user;

    SubmissionResource(Intake intake, Receipts receipts, ClaimKeyStore claimKey, SignedInUser user) {
        this.intake = intake;
        this.receipts = receipts;
        this.claimKey = claimKey;
        this.user = user;
    }

    @POST
    @Path("submissions")
    @Consumes({"text/csv", MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(
            summary = "Submit a table of losses",
            description = "It is accepted or refused whole. The reply says how it was read.")
    @APIResponse(responseCode = "202", description = "Stored. The reply's id leads to its progress.")
    @APIResponse(
            responseCode = "200",
            description = "A dry run: how it would be read and what it would restate. Nothing is stored.")
    @APIResponse(responseCode = "400", description = "Refused. Problem details name each row, column and cause.")
    @APIResponse(
            responseCode = "413",
            description = "Too large for this server's memory. Problem details say what to do.")
    @RolesAllowed(Roles.SUBMITTER)
    public Response submit(
            byte[] body,
            @BeanParam MappingParameters options,
            @QueryParam("reason") @Nullable String reason,
            @QueryParam("dryRun") @Nullable String dryRun,
            @Context UriInfo uri,
            @Context RoutingContext request) {
        String why = Parameters.optional("reason", reason, Names::reason).orElse(null);
        Mapping mapping = options.mapping(uri);
        boolean dry = Parameters.flag(
                "dryRun",
                uri.getQueryParameters().containsKey("dryRun") && (dryRun == null || dryRun.isEmpty())
                        ? "true"
                        : dryRun);
        Table table = TableReader.read(body, mapping, options.fileName(), claimKey.secret(), Uploads.of(request));
        return dry
                ? Response.ok(intake.review(table)).build()
                : accepted(intake.acceptData(table, new Upload(body, user.name(), why), mapping));
    }

    @POST
    @Path("submissions/preview")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "A file as a grid, with how each part was read and the choices that would settle the rest",
            description = "Nothing is stored. A file that would be refused has problems, and no review.")
    @RolesAllowed(Roles.SUBMITTER)
    public Preview preview(
            byte[] body, @BeanParam MappingParameters options, @Context UriInfo uri, @Context RoutingContext request) {
        Mapping mapping = options.mapping(uri);
        return Preview.of(body, mapping, options.fileName(), claimKey.secret(), Uploads.of(request), intake::review);
    }

    @POST
    @Path("submissions/{id}/withdrawal")
    @Operation(
            summary = "Withdraw a submission",
            description = "The figures return to what they would have been without it, as new revisions.")
    @APIResponse(responseCode = "202", description = "Stored, as a submission of its own.")
    @APIResponse(responseCode = "409", description = "It is withdrawn already, or is a withdrawal or a recalculation.")
    @RolesAllowed({Roles.SUBMITTER, Roles.ACTUARY})
    public Response withdraw(@PathParam("id") String id, @QueryParam("reason") @Nullable String reason) {
        new Permissions(user::has).checkWithdrawal(receipt(id, "true").kind());
        String why = Parameters.reason("reason", reason);
        return accepted(intake.withdraw(Parameters.id("submission", id), new Upload(new byte[0], user.name(), why)));
    }

    @GET
    @Path("submissions")
    @Operation(summary = "Submissions, newest first, in pages")
    public Api.Items<Receipt> list(
            @QueryParam("segment") @Nullable String segment, @QueryParam("before") @Nullable String before) {
        Optional<String> name = Parameters.optional("segment", segment, Names::segment);
        List<Receipt> page =
                receipts.list(name, Parameters.positive("before", before).orElse(Integer.MAX_VALUE), LISTED);
        return Api.Items.page(
                page,
                LISTED,
                last -> "/submissions?segment=" + Api.encode(name.orElse("")) + "&before=" + last.sequence());
    }

    @GET
    @Path("submissions/{id}")
    @Operation(
            summary = "A submission's status: accepted, then complete or failed",
            description = "Unless brief is true, also how it was read and what it restated.")
    public Receipt receipt(@PathParam("id") String id, @QueryParam("brief") @Nullable String brief) {
        return receipts.find(Parameters.id("submission", id), !Parameters.flag("brief", brief))
                .orElseThrow(() -> Api.notFound("there is no submission " + id));
    }

    @GET
    @Path("submissions/{id}/file")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "A submission's bytes, exactly as they were sent")
    public byte[] file(@PathParam("id") String id) {
        new Permissions(user::has).checkFile(receipt(id, null).review());
        return receipts.file(Parameters.id("submission", id))
                .orElseThrow(() -> Api.notFound("there is no submission " + id));
    }

    static Response accepted(Receipt receipt) {
        return Response.accepted(receipt)
                .header(HttpHeaders.LOCATION, Api.ROOT + "/submissions/" + receipt.id())
                .build();
    }
}
