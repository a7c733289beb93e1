package dev.reservewatch.report.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.IndicationCsv;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.runs.IndicationRows;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.RunStore;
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
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.OutputStreamWriter;
import java.util.Base64;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Indications")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class IndicationResource {
    private static final int PAGE = 5_000;
    private static final int LARGEST_PAGE = 50_000;

    private final RunStore runs;

    IndicationResource(RunStore runs) {
        this.runs = runs;
    }

    @GET
    @Path("indications")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "Indications by segment, valuation, method and origin",
            description =
                    "Current revisions, unless revision is a number or all. JSON comes in pages: follow next. CSV comes whole. With at, it is what the system showed at that moment. With earned=true, an origin that has not ended counts for its earned part alone. With percentiles, such as 5,50,99.5, the methods that have a distribution gain those columns of their unpaid.")
    public Response indications(
            @QueryParam("segment") @Nullable String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("method") @Nullable String method,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("at") @Nullable String at,
            @QueryParam("earned") @Nullable String earned,
            @QueryParam("percentiles") @Nullable String percentiles,
            @QueryParam("horizon") @Nullable String horizon,
            @QueryParam("limit") @Nullable String limit,
            @QueryParam("cursor") @Nullable String cursor,
            @Context HttpHeaders headers,
            @Context UriInfo uri) {
        IndicationRows rows = new IndicationRows(
                runs,
                RunParameters.filter(segment, valuation, revision, at),
                RunParameters.method(method),
                Parameters.flag("earned", earned),
                RangeParameters.percentiles(percentiles, horizon));
        if (Api.wantsCsv(headers)) {
            StreamingOutput csv = out ->
                    rows.writeTo(new IndicationCsv(new OutputStreamWriter(out, UTF_8), true, rows.percentiles()));
            return Response.ok(csv, Api.CSV).build();
        }
        IndicationRows.Page page = rows.page(
                Parameters.optional("cursor", cursor, IndicationResource::decode),
                Math.min(LARGEST_PAGE, Parameters.positive("limit", limit).orElse(PAGE)));
        String next = page.next().map(start -> link(uri, start)).orElse(null);
        return Response.ok(new Api.Items<>(page.rows(), next), MediaType.APPLICATION_JSON)
                .build();
    }

    @GET
    @Path("segments/{segment}/runs")
    @Operation(summary = "Every revision of a segment's valuations, with who caused it, when and why")
    public Api.Items<RunHeader> history(
            @PathParam("segment") String segment, @QueryParam("valuation") @Nullable String valuation) {
        return Api.Items.of(runs.headers(RunParameters.filter(Parameters.segment(segment), valuation, "all")));
    }

    @GET
    @Path("segments/{segment}/working")
    @Operation(
            summary = "One run with its assumptions and working",
            description = "By default the latest valuation and its current revision.")
    public Detail working(
            @PathParam("segment") String segment,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("revision") @Nullable String revision,
            @QueryParam("at") @Nullable String at) {
        LoadedRun run = runs.require(RunParameters.filter(Parameters.segment(segment), valuation, revision, at));
        return new Detail(
                run.header(),
                run.input().assumptions(),
                run.results().indications(),
                run.working(),
                Api.ROOT + "/segments/" + Api.encode(run.header().segment()) + "/sources?valuation="
                        + run.header().valuation() + "&revision=" + run.header().revision(),
                run.notes());
    }

    /**
     * One run in full.
     *
     * @param sources where the submissions behind it are listed
     * @param notes on steps that can no longer be worked out
     */
    public record Detail(
            RunHeader run,
            List<AssumptionVersion> assumptions,
            List<Indication> indications,
            JsonNode working,
            String sources,
            List<String> notes) {}

    private static String link(UriInfo uri, IndicationRows.Cursor start) {
        return Api.ROOT + "/indications?"
                + Api.query(
                        uri,
                        "cursor",
                        Base64.getUrlEncoder()
                                .withoutPadding()
                                .encodeToString(Json.write(start).getBytes(UTF_8)));
    }

    private static IndicationRows.Cursor decode(String cursor) {
        try {
            IndicationRows.Cursor start =
                    Json.read(new String(Base64.getUrlDecoder().decode(cursor), UTF_8), IndicationRows.Cursor.class);
            RunKey run = start.run();
            return new IndicationRows.Cursor(
                    new RunKey(
                            Names.segment(run.segment()),
                            Names.date(run.valuation().toString()),
                            run.revision()),
                    Math.max(0, start.skip()));
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("this is not a cursor from an earlier page", e);
        }
    }
}
