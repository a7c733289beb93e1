package dev.reservewatch.report.rest;

import dev.reservewatch.formats.Names;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.alerts.Alert;
import dev.reservewatch.report.alerts.AlertSheet;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.alerts.Alerting;
import dev.reservewatch.report.trail.Feed;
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
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Alerts and feeds")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class AlertResource {
    private static final int PAGE = 1_000;

    private final AlertStore alerts;
    private final Alerting alerting;
    private final Feed feed;
    private final SignedInUser user;

    /** Some of a feed. The cursor is where to read on from, now or later. */
    public record FeedPage(List<Feed.Item> items, long cursor) {}

    AlertResource(AlertStore alerts, Alerting alerting, Feed feed, SignedInUser user) {
        this.alerts = alerts;
        this.alerting = alerting;
        this.feed = feed;
        this.user = user;
    }

    @GET
    @Path("alerts")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "Alerts, with the most money at stake first",
            description = "The status is current (the default), open, acknowledged, past, superseded or all.")
    public Response list(
            @QueryParam("segment") @Nullable String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("status") @Nullable String status,
            @QueryParam("at") @Nullable String at,
            @QueryParam("offset") @Nullable String offset,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers,
            @Context UriInfo uri) {
        AlertStore.Filter filter = new AlertStore.Filter(
                Parameters.optional("segment", segment, Names::segment).orElse(null),
                Parameters.date("valuation", valuation).orElse(null),
                Parameters.choice("status", status, AlertStore.Status.CURRENT),
                Parameters.instant("at", at).orElse(null));
        if (Api.wantsCsv(format, headers)) {
            return Api.table(AlertSheet.of(alerts.matching(filter, Integer.MAX_VALUE, 0)), format, headers);
        }
        long start = Parameters.position("offset", offset);
        return Response.ok(
                        Api.Items.page(
                                alerts.matching(filter, PAGE, start),
                                PAGE,
                                last -> "/alerts?" + Api.query(uri, "offset", start + PAGE)),
                        MediaType.APPLICATION_JSON)
                .build();
    }

    @POST
    @Path("alerts/{id}/acknowledgement")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.ACTUARY)
    @Operation(summary = "Acknowledge an alert, with a comment")
    public Alert acknowledge(
            @PathParam("id") String id,
            @QueryParam("comment") @Nullable String comment,
            @RequestBody(required = false) byte @Nullable [] body) {
        return alerting.acknowledge(
                Parameters.id("alert", id),
                user.name(),
                Remarks.of(comment, null, body).neededComment());
    }

    @GET
    @Path("feeds/{feed}")
    @Operation(summary = "The events of the alerts or the closes topic, after a cursor")
    public FeedPage feed(@PathParam("feed") String name, @QueryParam("after") @Nullable String after) {
        long position = Parameters.position("after", after);
        List<Feed.Item> items = feed.after(Parameters.choice("feed", name, Feed.Name.CLOSES), position, PAGE / 10);
        return new FeedPage(
                items, items.isEmpty() ? position : items.get(items.size() - 1).position());
    }
}
