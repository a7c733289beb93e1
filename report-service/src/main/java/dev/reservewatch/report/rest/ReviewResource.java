package dev.reservewatch.report.rest;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.worklist.ReviewStore;
import dev.reservewatch.report.worklist.RunReview;
import dev.reservewatch.report.worklist.WorkItem;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT + "/reviews")
@Tag(name = "Reviews")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class ReviewResource {
    private static final String EXAMPLE =
            "{comment: Agreed, runs: [{segment: motor, valuation: 2025-12-31, revision: 1}]}";

    private final ReviewStore reviews;
    private final SignedInUser user;

    /** The runs that someone has looked at. */
    record Reviewed(@Nullable String comment, @Nullable List<RunKey> runs) {}

    ReviewResource(ReviewStore reviews, SignedInUser user) {
        this.reviews = reviews;
        this.user = user;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "Each segment's latest run, with where its review stands",
            description =
                    "The status is to-review, as-expected or reviewed. Within each, the most money at stake comes first.")
    public Response list(
            @QueryParam("status") @Nullable String status,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        List<WorkItem> items = Parameters.optional(
                        "status", status, given -> Stream.of(Labels.parse(WorkItem.Status.class, given)))
                .orElseGet(() -> Stream.of(WorkItem.Status.values()))
                .flatMap(wanted -> reviews.items(wanted, Integer.MAX_VALUE, 0).stream())
                .toList();
        return Api.table(WorkItem.sheet(items), format, headers);
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.ACTUARY)
    @Operation(summary = "Mark runs as reviewed, with a comment", description = "The body is such as " + EXAMPLE)
    @APIResponse(responseCode = "200", description = "Each is in the audit trail.")
    @APIResponse(responseCode = "409", description = "One has been revised or reviewed meanwhile, so none is marked.")
    public Api.Items<RunReview> add(byte[] body) {
        Reviewed reviewed = Bodies.read(body, Reviewed.class, EXAMPLE).orElse(new Reviewed(null, null));
        List<RunKey> runs = requireNonNullElse(reviewed.runs, List.of());
        if (runs.isEmpty()
                || runs.stream().anyMatch(run -> Objects.isNull(run.segment()) || Objects.isNull(run.valuation()))) {
            throw new BadInputException(
                    null, "runs", "each needs a segment, a valuation and a revision, as in " + EXAMPLE);
        }
        return Api.Items.of(reviews.add(runs, user.name(), Parameters.reason("comment", reviewed.comment)));
    }
}
