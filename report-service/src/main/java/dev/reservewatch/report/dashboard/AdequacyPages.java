package dev.reservewatch.report.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.book.AdequacySheets;
import dev.reservewatch.report.book.HistoryStore;
import dev.reservewatch.report.book.RangeRequest;
import dev.reservewatch.report.book.Rollups;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.book.SegmentTotals;
import dev.reservewatch.report.rest.RangeParameters;
import dev.reservewatch.report.tables.Panel;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The range of the whole book, and where its booked reserves stand in it now and have stood before. */
@Path("/adequacy")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class AdequacyPages {

    private static final String LEVELS = "5,25,50,75,95,99.5";

    private final SegmentStore book;
    private final HistoryStore past;

    /** What was asked for, as the form shows it again. */
    public record Choice(String correlation, Horizon horizon, List<String> tags, String by) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance adequacy(Choice choice, List<Card> cards);
    }

    AdequacyPages(SegmentStore book, HistoryStore past) {
        this.past = past;
        this.book = book;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance adequacy(
            @QueryParam("correlation") @Nullable String correlation,
            @QueryParam("horizon") @Nullable String horizon,
            @QueryParam("by") @Nullable String by) {
        RangeRequest request = RangeParameters.request(RangeParameters.percentiles(LEVELS, horizon), correlation);
        List<String> tags = book.tags();
        Choice choice = new Choice(
                requireNonNullElse(correlation, ""), request.percentiles().horizon(), tags, BookPages.tagOr(by, tags));
        String ranges = Api.ROOT + "/rollups?format=csv&percentiles=" + LEVELS + "&horizon=" + Labels.of(choice.horizon)
                + "&correlation=" + choice.correlation;
        String standing = Api.ROOT + "/adequacy?format=csv&correlation=" + choice.correlation;
        SegmentTotals latest = book.totals(Selected.NAME, null);
        List<Rollups.Rollup> history =
                past.read().totals(List.of(), new RangeRequest(Percentiles.NONE, request.correlation()));
        List<Card> cards = new ArrayList<>();
        for (Rollups.Rollup total : latest.by(List.of(), request)) {
            if (total.range() != null) {
                add(
                        cards,
                        Panel.of(AdequacySheets.range(total, total.range()))
                                .drawn(Panel.Kind.LINE, "Unpaid", "unpaid", "sum_of_segments"),
                        ranges);
            }
            List<Rollups.Rollup> own = history.stream()
                    .filter(earlier -> earlier.money().equals(total.money()))
                    .toList();
            add(
                    cards,
                    Panel.of(AdequacySheets.totals(
                                    "Adequacy by valuation: " + total.money().strip(), List.of(), own))
                            .drawn(Panel.Kind.LINE, "Chance", "booked_percentile", "adverse_chance"),
                    standing);
        }
        if (!choice.by.isEmpty()) {
            List<String> tag = List.of(choice.by);
            List<Rollups.Rollup> totals = latest.by(tag, request);
            add(
                    cards,
                    Panel.of(AdequacySheets.totals("Adequacy by " + choice.by, tag, totals)),
                    standing + "&by=" + Api.encode(choice.by));
            add(
                    cards,
                    Panel.of(AdequacySheets.ranges("Ranges by " + choice.by, tag, totals, request.percentiles())),
                    ranges + "&by=" + Api.encode(choice.by));
        }
        return Templates.adequacy(choice, cards);
    }

    private static void add(List<Card> cards, Panel panel, String download) {
        if (!panel.sheet().rows().isEmpty()) {
            cards.add(Card.of(panel, download, Card.Links.NONE));
        }
    }
}
