package dev.reservewatch.report.rest;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.tables.Panel;
import dev.reservewatch.report.tables.Preview;
import dev.reservewatch.report.tables.RunView;
import dev.reservewatch.report.tables.Tab;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Drift")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class DriftResource {
    private final RunStore runs;

    DriftResource(RunStore runs) {
        this.runs = runs;
    }

    @GET
    @Path("segments/{segment}/change")
    @Operation(
            summary = "Why a method's total unpaid moved",
            description =
                    "From the previous valuation, or from the one named. With only fromRevision, from that revision of the same valuation.")
    @APIResponse(responseCode = "200", description = "The opening, the steps and the closing, which add up exactly.")
    @APIResponse(responseCode = "409", description = "The method has no total at one of the two runs.")
    public AnalysisOfChange change(@PathParam("segment") String segment, @BeanParam ViewParameters parameters) {
        Outcome<AnalysisOfChange> change = parameters.view(runs, segment).change();
        return change.optional().orElseThrow(() -> Api.conflict(change.whyDeclined()));
    }

    @GET
    @Path("segments/{segment}/tables")
    @Operation(
            summary = "The names of a run's tables, as its page shows them",
            description = "Among them are actual against expected, the tail's history and the scorecard.")
    public Api.Items<String> tables(@PathParam("segment") String segment, @BeanParam ViewParameters parameters) {
        RunView view = parameters.view(runs, segment);
        return Api.Items.of(Tab.of(view).stream()
                .flatMap(tab -> tab.panels(view).stream()
                        .map(panel -> Labels.of(tab) + "/" + panel.sheet().id()))
                .toList());
    }

    @GET
    @Path("segments/{segment}/tables/{tab}/{table}")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(summary = "One of a run's tables")
    public Response table(
            @PathParam("segment") String segment,
            @PathParam("tab") String tab,
            @PathParam("table") String table,
            @BeanParam ViewParameters parameters,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        return Api.table(
                Parameters.choice("tab", tab, Tab.OVERVIEW).panels(parameters.view(runs, segment)).stream()
                        .map(Panel::sheet)
                        .filter(sheet -> sheet.id().equals(table))
                        .findFirst()
                        .orElseThrow(() -> Api.notFound("this run has no table " + Problem.quote(table))),
                format,
                headers);
    }

    @POST
    @Path("segments/{segment}/preview")
    @Consumes(MediaType.WILDCARD)
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @RolesAllowed(Roles.ACTUARY)
    @Operation(summary = "What assumptions would do to the latest run", description = "Nothing is stored.")
    public Response preview(@PathParam("segment") String segment, byte[] body, @Context HttpHeaders headers) {
        return Api.table(Preview.of(runs.require(RunFilter.current(Parameters.segment(segment))), body), null, headers);
    }
}
