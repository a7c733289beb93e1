package dev.reservewatch.report.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.CloseWorkbook;
import dev.reservewatch.close.Concern;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SchedulePExport;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.formats.writing.Spreadsheet;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.closes.Actor;
import dev.reservewatch.report.closes.CloseEntry;
import dev.reservewatch.report.closes.CloseStore;
import dev.reservewatch.report.closes.Closing;
import dev.reservewatch.report.closes.Packing;
import jakarta.annotation.security.RolesAllowed;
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
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Closes")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class CloseResource {
    private static final String SCHEDULE_P = "schedule-p";

    private final Closing closing;
    private final Packing packing;
    private final CloseStore store;
    private final SignedInUser user;

    /**
     * A close and how it stands.
     *
     * @param obstacles to its approval, while it is undecided
     * @param concerns which its approver must accept
     * @param differences for each segment whose run has been revised since
     * @param unreviewed the runs that nobody had reviewed by its decision, or has by now
     */
    public record Standing(
            @JsonUnwrapped CloseEntry close,
            LocalDate accountingDate,
            LocalDate reviewDate,
            CloseRequest request,
            List<Pin> runs,
            List<String> obstacles,
            List<Concern> concerns,
            List<Map<String, @Nullable Object>> differences,
            List<String> exhibits,
            List<Map<String, @Nullable Object>> unreviewed) {}

    /** A segment's run, and the amounts booked from it. */
    public record Pin(String segment, UUID run, int revision, String method, List<Position.Held> amounts) {}

    CloseResource(Closing closing, Packing packing, CloseStore store, SignedInUser user) {
        this.packing = packing;
        this.closing = closing;
        this.store = store;
        this.user = user;
    }

    @POST
    @Path("closes")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.ACTUARY)
    @Operation(summary = "Prepare a close", description = "The body is YAML or JSON, with at least a valuation.")
    @APIResponse(responseCode = "201", description = "Prepared, with its runs and amounts pinned.")
    @APIResponse(responseCode = "400", description = "Refused. Problem details name each segment and cause.")
    public Response prepare(byte[] body) {
        UUID id = closing.prepare(CloseRequest.read(body), Actor.of(user)).id();
        return Response.status(Response.Status.CREATED)
                .entity(one(id.toString()))
                .header(HttpHeaders.LOCATION, Api.ROOT + "/closes/" + id)
                .build();
    }

    @POST
    @Path("closes/{id}/approval")
    @RolesAllowed(Roles.APPROVER)
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Approve a close that someone else prepared",
            description = "One that has concerns needs accept=true. That and the comment may also come as a JSON body.")
    @APIResponse(responseCode = "200", description = "Approved, and published on the closes feed.")
    @APIResponse(
            responseCode = "409",
            description =
                    "It is decided already or out of date, has open alerts or concerns that are not accepted, or data for it is on its way.")
    @APIResponse(responseCode = "503", description = "Whether data for it is on its way could not be learned.")
    public CloseEntry approve(
            @PathParam("id") String id,
            @QueryParam("comment") @Nullable String comment,
            @QueryParam("accept") @Nullable String accept,
            @RequestBody(required = false) byte @Nullable [] body) {
        Remarks remarks = Remarks.of(comment, accept, body);
        return closing.approve(Parameters.id("close", id), Actor.of(user), remarks.comment(), remarks.accepts());
    }

    @POST
    @Path("closes/{id}/rejection")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.APPROVER)
    @Operation(summary = "Reject a close, with a comment")
    public CloseEntry reject(
            @PathParam("id") String id,
            @QueryParam("comment") @Nullable String comment,
            @RequestBody(required = false) byte @Nullable [] body) {
        return closing.reject(
                Parameters.id("close", id),
                Actor.of(user),
                Remarks.of(comment, null, body).neededComment());
    }

    @GET
    @Path("closes")
    @Operation(summary = "Every close, newest first")
    public Api.Items<CloseEntry> list() {
        return Api.Items.of(store.entries());
    }

    @GET
    @Path("closes/{id}")
    @Operation(summary = "A close, what stands in its way, and what has changed since")
    public Standing one(@PathParam("id") String id) {
        CloseEntry entry = store.entry(Parameters.id("close", id));
        Close close = store.content(entry.id());
        return new Standing(
                entry,
                close.accountingDate(),
                close.reviewDate(),
                close.request(),
                close.segments().stream()
                        .map(segment -> new Pin(
                                segment.segment(),
                                segment.run(),
                                segment.revision(),
                                segment.method(),
                                segment.position().cohorts()))
                        .toList(),
                entry.decision() == null ? closing.obstacles(close) : List.of(),
                close.concerns(),
                closing.differences(close).items(),
                store.exhibits(close).stream().map(Sheet::id).toList(),
                closing.unreviewed(close).items());
    }

    @GET
    @Path("closes/{id}/exhibits/{name}")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV, Spreadsheet.MEDIA_TYPE})
    @Operation(
            summary = "One exhibit, as json, csv or xlsx",
            description = "The name schedule-p gives its three parts in one file, which can be submitted again.")
    public Response exhibit(
            @PathParam("id") String id,
            @PathParam("name") String name,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        Close close = store.content(Parameters.id("close", id));
        List<Sheet> exhibits = store.exhibits(close);
        if (name.equals(SCHEDULE_P)) {
            List<Sheet> parts = SchedulePExport.parts(exhibits);
            return "xlsx".equals(format)
                    ? asWorkbook(close, parts, name)
                    : Api.download(SchedulePExport.stacked(parts), Api.CSV, name + ".csv");
        }
        Sheet sheet = Stream.concat(exhibits.stream(), Stream.of(closing.differences(close), closing.unreviewed(close)))
                .filter(exhibit -> exhibit.id().equals(name))
                .findFirst()
                .orElseThrow(() -> Api.notFound("there is no exhibit " + Problem.quote(name)));
        Sheet file = SchedulePExport.alone(sheet, exhibits);
        return "xlsx".equals(format)
                ? asWorkbook(close, List.of(file), name)
                : Api.table(Api.wantsCsv(format, headers) ? file : sheet, format, headers);
    }

    private static Response asWorkbook(Close close, List<Sheet> sheets, String name) {
        return Api.download(CloseWorkbook.of(close, sheets), Spreadsheet.MEDIA_TYPE, name + ".xlsx");
    }

    @GET
    @Path("closes/{id}/workbook")
    @Produces(Spreadsheet.MEDIA_TYPE)
    @Operation(summary = "Every exhibit in one workbook")
    public Response workbook(@PathParam("id") String id) {
        CloseEntry entry = store.entry(Parameters.id("close", id));
        Close close = store.content(entry.id());
        return Api.download(
                CloseWorkbook.of(close, entry.decision(), store.exhibits(close)),
                Spreadsheet.MEDIA_TYPE,
                "close-" + entry.valuation() + ".xlsx");
    }

    @GET
    @Path("closes/{id}/pack")
    @Produces("application/zip")
    @Operation(summary = "The close pack, which verify checks with no server")
    public Response pack(@PathParam("id") String id) {
        CloseEntry entry = store.entry(Parameters.id("close", id));
        return Api.download(packing.pack(entry.id()), "application/zip", "close-" + entry.valuation() + ".zip");
    }
}
