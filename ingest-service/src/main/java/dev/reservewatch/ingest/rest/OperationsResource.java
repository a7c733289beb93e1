package dev.reservewatch.ingest.rest;

import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.Names;
import dev.reservewatch.ingest.intake.Dispatcher;
import dev.reservewatch.ingest.operations.DeadLetter;
import dev.reservewatch.ingest.operations.DeadLetterBox;
import dev.reservewatch.ingest.submission.SubmissionTrail;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Operations")
@Produces(MediaType.APPLICATION_JSON)
public class OperationsResource {
    private static final int PAGE = 100;

    private final DeadLetterBox letters;
    private final Dispatcher dispatcher;
    private final SubmissionTrail trail;

    OperationsResource(DeadLetterBox letters, Dispatcher dispatcher, SubmissionTrail trail) {
        this.letters = letters;
        this.dispatcher = dispatcher;
        this.trail = trail;
    }

    @GET
    @Path("dead-letters")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Records that a service could not process, oldest first")
    public Api.Items<DeadLetter> deadLetters(@QueryParam("after") @Nullable String after) {
        return Api.Items.page(
                letters.list(Parameters.position("after", after), PAGE),
                PAGE,
                last -> "/dead-letters?after=" + last.id());
    }

    @POST
    @Path("dead-letters/{id}/replay")
    @RolesAllowed(Roles.SUBMITTER)
    @Operation(summary = "Send a dead letter again, once its cause is mended")
    public Response replay(@PathParam("id") String id) {
        letters.replay(Parameters.position("id", id));
        return Response.accepted(Map.of("replayed", id)).build();
    }

    @POST
    @Path("rebuild")
    @RolesAllowed(Roles.SUBMITTER)
    @Operation(
            summary = "Send every submission through the other services again",
            description = "Whatever they already hold is unchanged, and whatever they lack is made again.")
    public Response rebuild(@QueryParam("segment") @Nullable String segment) {
        int parts = dispatcher.resend(
                Parameters.optional("segment", segment, Names::segment).orElse(null), null);
        trail.resend(0);
        return Response.accepted(Map.of("parts", parts)).build();
    }

    @GET
    @Path("audit/submissions")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Each submission's digests, worked out anew from what is stored")
    public Api.Items<SubmissionAccepted> submissions(@QueryParam("after") @Nullable String after) {
        return Api.Items.page(
                trail.recomputed(Parameters.position("after", after), PAGE),
                PAGE,
                last -> "/audit/submissions?after=" + last.sequence());
    }

    @GET
    @Path("audit/submissions/seals")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Each submission's seal, worked out anew from what is stored")
    public Api.Items<SubmissionTrail.Resealed> seals(@QueryParam("after") @Nullable String after) {
        return Api.Items.page(
                trail.resealed(Parameters.position("after", after), PAGE),
                PAGE,
                last -> "/audit/submissions/seals?after=" + last.sequence());
    }

    @GET
    @Path("audit/submissions/faults")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "A stored row that belongs to no submission or cannot be right, if there is one")
    public Api.Items<String> faults() {
        return Api.Items.of(trail.faults());
    }
}
