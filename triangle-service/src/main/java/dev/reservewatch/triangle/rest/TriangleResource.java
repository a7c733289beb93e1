package dev.reservewatch.triangle.rest;

import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.CellCsv;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.triangle.history.ChangeTrail;
import dev.reservewatch.triangle.history.ClaimDrivers;
import dev.reservewatch.triangle.history.Sources;
import dev.reservewatch.triangle.history.Triangles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Triangles")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class TriangleResource {
    private static final int PAGE = 100;

    private final Triangles triangles;
    private final ChangeTrail trail;

    TriangleResource(Triangles triangles, ChangeTrail trail) {
        this.triangles = triangles;
        this.trail = trail;
    }

    @GET
    @Path("segments")
    @Operation(summary = "Every segment that has losses, with its valuations")
    public Api.Items<Triangles.Segment> segments() {
        return Api.Items.of(triangles.segments());
    }

    @GET
    @Path("segments/{segment}/triangle")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "The cells and assumptions known at a valuation",
            description = "By default the latest valuation and its current revision.")
    public Response triangle(
            @PathParam("segment") String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("revision") @Nullable String revision,
            @Context HttpHeaders headers) {
        TriangleRevised triangle = find(segment, valuation, revision).triangle();
        return Api.wantsCsv(headers)
                ? Response.ok(CellCsv.of(Map.of(triangle.segment(), triangle.cells())), Api.CSV)
                        .build()
                : Response.ok(triangle, MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("segments/{segment}/sources")
    @Operation(summary = "The submissions behind a run, and the amounts that each supplied")
    public Sources sources(
            @PathParam("segment") String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("revision") @Nullable String revision) {
        return find(segment, valuation, revision).sources();
    }

    @GET
    @Path("segments/{segment}/claims")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "The claims that moved most between two runs, where claims were submitted",
            description = "By default since the previous valuation, and for every origin.")
    public Response claims(
            @PathParam("segment") String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("from") @Nullable String from,
            @QueryParam("fromRevision") @Nullable String fromRevision,
            @QueryParam("origin") @Nullable String origin,
            @Context HttpHeaders headers) {
        Triangles.Found later = find(segment, valuation, revision);
        LocalDate date = later.triangle().valuation();
        Optional<LocalDate> since = Parameters.date("from", from);
        if (since.filter(date::isBefore).isPresent()) {
            throw new BadInputException(null, "from", "it is after the valuation");
        }
        Optional<Triangles.Found> earlier = since.isEmpty()
                        && Parameters.positive("fromRevision", fromRevision).isEmpty()
                ? triangles.before(later)
                : Optional.of(find(segment, since.orElse(date).toString(), fromRevision));
        return Api.table(
                ClaimDrivers.of(earlier, later, Parameters.optional("origin", origin, Origin::parse)), null, headers);
    }

    @GET
    @Path("audit/changes")
    @Operation(summary = "The digest of each submission's changes, worked out anew from what is stored")
    public Api.Items<ChangeTrail.Taken> changes(@QueryParam("after") @Nullable String after) {
        return Api.Items.page(
                trail.recomputed(Parameters.position("after", after), PAGE),
                PAGE,
                last -> "/audit/changes?after=" + last.sequence());
    }

    @GET
    @Path("audit/changes/faults")
    @Operation(summary = "A stored change or revision that is out of its place, if there is one")
    public Api.Items<String> faults() {
        return Api.Items.of(trail.faults());
    }

    private Triangles.Found find(String segment, @Nullable String valuation, @Nullable String revision) {
        return triangles
                .find(
                        Parameters.segment(segment),
                        Parameters.date("valuation", valuation),
                        Parameters.positive("revision", revision))
                .orElseThrow(() -> Api.notFound(
                        "segment " + Problem.quote(segment) + " has no triangle at that valuation and revision"));
    }
}
