package dev.reservewatch.report.rest;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.audit.Consequences;
import dev.reservewatch.report.audit.Verifier;
import dev.reservewatch.report.trail.ChainStore;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Audit")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class AuditResource {
    private static final int PAGE = 100;

    private final Verifier verifier;
    private final ChainStore chain;
    private final Consequences consequences;
    private final RecordedSubmissionStore submissions;

    AuditResource(Verifier verifier, ChainStore chain, RecordedSubmissionStore submissions, Consequences consequences) {
        this.consequences = consequences;
        this.verifier = verifier;
        this.chain = chain;
        this.submissions = submissions;
    }

    @GET
    @Path("audit/verification")
    @Operation(
            summary = "Check a stretch of the audit trail and recompute its runs",
            description = "Until it is done, ask again with the entries and the head of the last reply.")
    public Verifier.Stretch verify(
            @QueryParam("after") @Nullable String after, @QueryParam("head") @Nullable String head) {
        long position = Parameters.position("after", after);
        return verifier.verify(position == 0 ? Chain.START : new Chain.Head(position, Parameters.reason("head", head)));
    }

    @GET
    @Path("audit/heads/{hash}")
    @Operation(summary = "Whether a hash that was kept elsewhere is in the audit trail")
    public Map<String, Boolean> holds(@PathParam("hash") String hash) {
        return Map.of("found", hash.matches("[0-9a-f]{64}") && chain.holds(hash));
    }

    @GET
    @Path("audit/recorded-submissions")
    @Operation(summary = "Each submission as the audit trail recorded it")
    public Api.Items<RawJson> submissions(@QueryParam("after") @Nullable String after) {
        return Api.Items.page(
                submissions.after(Parameters.position("after", after), PAGE),
                PAGE,
                last -> "/audit/recorded-submissions?after="
                        + Json.read(last.text(), SubmissionAccepted.class).sequence());
    }

    @GET
    @Path("audit/recorded-seals")
    @Operation(
            summary = "Each submission's seal as the audit trail recorded it, with a digest of the runs that it caused")
    public Api.Items<Consequences.Recorded> seals(@QueryParam("after") @Nullable String after) {
        return Api.Items.page(
                consequences.after(Parameters.position("after", after), PAGE),
                PAGE,
                last -> "/audit/recorded-seals?after=" + last.sequence());
    }
}
