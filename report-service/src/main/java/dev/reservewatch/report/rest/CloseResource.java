package dev.reservewatch.report.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.CloseRequest;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.close.Position;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.formats.writing.Spreadsheet;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.closes.CloseEntry;
import dev.reservewatch.report.closes.CloseStore;
import dev.reservewatch.report.closes.Closing;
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
    private final CloseStore store;
    private final SignedInUser user;

    /**
     * A close and how it stands.
     *
     * @param obstacles to its approval, while it is undecided
     * @param differences for each segment whose run has been revised since
     */
    public record Standing(
            @JsonUnwrapped CloseEntry close,
            LocalDate accountingDate,
            LocalDate reviewDate,
            CloseRequest request,
            List<Pin> runs,
            List<String> obstacles,
            List<Map<String, @Nullable Object>> differences,
            List<String> exhibits) {}

    /** A segment's run, and the amounts booked from it. */
    public record Pin(String segment, UUID run, int revision, String method, List<Position.Held> amounts) {}

    CloseResource(Closing closing, CloseStore store, SignedInUser user) {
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
        UUID id = closing.prepare(CloseRequest.read(body), user.name()).id();
        return Response.status(Response.Status.CREATED)
                .entity(one(id.toString()))
                .header(HttpHeaders.LOCATION, Api.ROOT + "/closes/" + id)
                .build();
    }

    @POST
    @Path("closes/{id}/approval")
    @RolesAllowed(Roles.APPROVER)
    @Operation(summary = "Approve a close that someone else prepared")
    @APIResponse(responseCode = "200", description = "Approved, and published on the closes feed.")
    @APIResponse(
            responseCode = "409",
            description = "It is decided already, is out of date, or has alerts that are not acknowledged.")
    public CloseEntry approve(@PathParam("id") String id, @QueryParam("comment") @Nullable String comment) {
        return closing.approve(
                Parameters.id("close", id),
                user.name(),
                Parameters.optional("comment", comment, Names::reason).orElse(null));
    }

    @POST
    @Path("closes/{id}/rejection")
    @RolesAllowed(Roles.APPROVER)
    @Operation(summary = "Reject a close, with a comment")
    public CloseEntry reject(@PathParam("id") String id, @QueryParam("comment") @Nullable String comment) {
        return closing.reject(Parameters.id("close", id), user.name(), Parameters.reason("comment", comment));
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
                closing.differences(close).items(),
                store.exhibits(close).stream().map(Sheet::id).toList());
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
        List<Sheet> sheets = name.equals(SCHEDULE_P)
                ? Exhibits.scheduleP(store.exhibits(close))
                : List.of(Stream.concat(store.exhibits(close).stream(), Stream.of(closing.differences(close)))
                        .filter(sheet -> sheet.id().equals(name))
                        .findFirst()
                        .orElseThrow(() -> Api.notFound("there is no exhibit " + Problem.quote(name))));
        if ("xlsx".equals(format)) {
            return Api.download(Spreadsheet.of(sheets), Spreadsheet.MEDIA_TYPE, name + ".xlsx");
        }
        return sheets.size() > 1
                ? Api.download(Exhibits.stacked(sheets), Api.CSV, SCHEDULE_P + ".csv")
                : Api.table(sheets.get(0), format, headers);
    }

    @GET
    @Path("closes/{id}/workbook")
    @Produces(Spreadsheet.MEDIA_TYPE)
    @Operation(summary = "Every exhibit in one workbook")
    public Response workbook(@PathParam("id") String id) {
        CloseEntry entry = store.entry(Parameters.id("close", id));
        Close close = store.content(entry.id());
        return Api.download(
                Exhibits.workbook(close, entry.decision(), store.exhibits(close)),
                Spreadsheet.MEDIA_TYPE,
                "close-" + entry.valuation() + ".xlsx");
    }

    @GET
    @Path("closes/{id}/pack")
    @Produces("application/zip")
    @Operation(summary = "The close pack, which verify checks with no server")
    public Response pack(@PathParam("id") String id) {
        CloseEntry entry = store.entry(Parameters.id("close", id));
        return Api.download(closing.pack(entry.id()), "application/zip", "close-" + entry.valuation() + ".zip");
    }
}
