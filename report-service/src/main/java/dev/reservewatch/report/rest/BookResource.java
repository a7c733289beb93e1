package dev.reservewatch.report.rest;

import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.book.AdequacySheets;
import dev.reservewatch.report.book.BookHistory;
import dev.reservewatch.report.book.HistoryStore;
import dev.reservewatch.report.book.RangeRequest;
import dev.reservewatch.report.book.Rollups;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunStore;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Book")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class BookResource {

    private final RunStore runs;
    private final SegmentStore book;
    private final HistoryStore past;

    BookResource(RunStore runs, SegmentStore book, HistoryStore past) {
        this.past = past;
        this.runs = runs;
        this.book = book;
    }

    @GET
    @Path("rollups")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "Totals by tags, such as by=line,entity",
            description =
                    "There is a total for each currency and unit, and each names the segments that it leaves out. With percentiles, such as 5,50,99.5, each has the range of its selected unpaid.")
    public Response rollups(
            @QueryParam("by") @Nullable String by,
            @QueryParam("method") @Nullable String method,
            @QueryParam("valuation") @Nullable String valuation,
            @QueryParam("percentiles") @Nullable String levels,
            @QueryParam("horizon") @Nullable String horizon,
            @QueryParam("correlation") @Nullable String correlation,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        List<String> tags = tags(by);
        String named = RunParameters.method(method).orElse(Selected.NAME);
        RangeRequest request = RangeParameters.request(RangeParameters.percentiles(levels, horizon), correlation);
        if (!named.equals(Selected.NAME) && !request.equals(RangeRequest.NONE)) {
            throw new BadInputException(null, "method", "only the selection's totals have ranges");
        }
        List<Rollups.Rollup> totals = book.totals(
                        named, Parameters.date("valuation", valuation).orElse(null))
                .by(tags, request);
        return Api.wantsCsv(format, headers)
                ? Api.table(Rollups.sheet(tags, totals, request.percentiles()), format, headers)
                : Response.ok(Api.Items.of(totals), MediaType.APPLICATION_JSON).build();
    }

    @GET
    @Path("book")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(summary = "Every segment at its latest valuation, with its selected unpaid and open alerts")
    public Response book(@QueryParam("format") @Nullable String format, @Context HttpHeaders headers) {
        Sheet.Builder sheet = Sheet.titled("Book")
                .text("segment", "valuation", "currency")
                .counts("units")
                .amounts("unpaid", "movement", "booked_unpaid")
                .counts("open_alerts")
                .amounts("at_stake")
                .text("note")
                .percents("booked_percentile", "adverse_chance")
                .amounts("expected_shortfall");
        book.entries()
                .forEach(row -> sheet.row(
                        row.segment(),
                        row.valuation(),
                        row.money().currency(),
                        row.money().units(),
                        row.unpaid(),
                        row.movement(),
                        row.booked(),
                        row.alerts(),
                        row.atStake(),
                        row.note(),
                        row.adequacy() == null
                                ? Collections.nCopies(3, null)
                                : List.of(
                                        row.adequacy().level(),
                                        row.adequacy().adverseChance(),
                                        row.adequacy().shortfall())));
        return Api.table(sheet.build(), format, headers);
    }

    @GET
    @Path("adequacy")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(
            summary = "Where booked reserves have stood in the range of the selected ones, by valuation",
            description =
                    "For one segment; or else for the book, in a total for each currency and unit, and by any tags.")
    public Response adequacy(
            @QueryParam("segment") @Nullable String segment,
            @QueryParam("by") @Nullable String by,
            @QueryParam("correlation") @Nullable String correlation,
            @QueryParam("format") @Nullable String format,
            @Context HttpHeaders headers) {
        List<String> tags = tags(by);
        RangeRequest request = RangeParameters.request(Percentiles.NONE, correlation);
        if (segment == null) {
            List<Rollups.Rollup> totals = past.read().totals(tags, request);
            return Api.table(AdequacySheets.totals("Adequacy by valuation", tags, totals), format, headers);
        }
        if (!tags.isEmpty() || request.correlation() != null) {
            throw new BadInputException(
                    null, "segment", "by and correlation are for totals, so give them or a segment");
        }
        RunFilter own = RunFilter.current(Parameters.segment(segment));
        runs.require(own);
        return Api.table(AdequacySheets.history(runs.summaries(own)), format, headers);
    }

    @GET
    @Path("trend")
    @Produces({MediaType.APPLICATION_JSON, Api.CSV})
    @Operation(summary = "The book's selected unpaid and prior-year development, by valuation")
    public Response trend(@QueryParam("format") @Nullable String format, @Context HttpHeaders headers) {
        return Api.table(
                BookHistory.sheet(
                        "Trend",
                        past.read().trends().stream().flatMap(List::stream).toList()),
                format,
                headers);
    }

    private List<String> tags(@Nullable String by) {
        List<String> tags = Parameters.optional(
                        "by",
                        by,
                        given -> Stream.of(given.split(",", -1)).distinct().toList())
                .orElse(List.of());
        List<String> known = book.tags();
        if (!known.containsAll(tags)) {
            throw new BadInputException(null, "by", "the tags in use are " + known);
        }
        return tags;
    }
}
