package dev.reservewatch.ingest.rest;

import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.table.Table;
import dev.reservewatch.formats.table.TableReader;
import dev.reservewatch.ingest.intake.Intake;
import dev.reservewatch.ingest.intake.Upload;
import dev.reservewatch.ingest.submission.Receipt;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.platform.http.SignedInUser;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Submissions")
@Produces(MediaType.APPLICATION_JSON)
public class SubmissionResource {
    private final Intake intake;
    private final Receipts receipts;
    private final SignedInUser user;

    SubmissionResource(Intake intake, Receipts receipts, SignedInUser user) {
        this.intake = intake;
        this.receipts = receipts;
        this.user = user;
    }

    @POST
    @Path("submissions")
    @Consumes({"text/csv", MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Submit a table of losses", description = "It is accepted or refused whole.")
    @APIResponse(responseCode = "202", description = "Stored. The reply's id leads to its progress.")
    @APIResponse(responseCode = "400", description = "Refused. Problem details name each row, column and cause.")
    public Response submit(
            byte[] body,
            @QueryParam("segment") @Nullable String segment,
            @QueryParam("reason") @Nullable String reason) {
        Table table = TableReader.read(
                body, Parameters.optional("segment", segment, Names::segment).orElse(null));
        String why = Parameters.optional("reason", reason, Names::reason).orElse(null);
        return accepted(intake.acceptData(table, new Upload(body, user.name(), why)));
    }

    @GET
    @Path("submissions/{id}")
    @Operation(summary = "A submission's status: accepted, then complete or failed")
    public Receipt receipt(@PathParam("id") String id) {
        return receipts.find(Parameters.id("submission", id))
                .orElseThrow(() -> Api.notFound("there is no submission " + id));
    }

    @GET
    @Path("submissions/{id}/file")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "A submission's bytes, exactly as they were sent")
    public byte[] file(@PathParam("id") String id) {
        return receipts.file(Parameters.id("submission", id))
                .orElseThrow(() -> Api.notFound("there is no submission " + id));
    }

    static Response accepted(Receipt receipt) {
        return Response.accepted(receipt)
                .header(HttpHeaders.LOCATION, Api.ROOT + "/submissions/" + receipt.id())
                .build();
    }
}
