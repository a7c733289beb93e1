package dev.reservewatch.report.dashboard;

import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.book.AdequacySheets;
import dev.reservewatch.report.book.BookHistory;
import dev.reservewatch.report.book.HistoryStore;
import dev.reservewatch.report.tables.Panel;
import dev.reservewatch.report.trail.Feed;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The first page's charts. They come in a request of their own, since they read the book's past. */
@Path("/trends")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class TrendPages {
    private static final int FEW_RUNS = 10_000;

    private final Feed feed;
    private final Kept<List<List<BookHistory.Point>>> kept;

    /** The charts of one currency, unit, view and component. */
    public record Trend(String money, List<Card> cards) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance trends(List<String> choices, @Nullable Trend shown, @Nullable Instant asAt);
    }

    TrendPages(HistoryStore past, Feed feed) {
        this.feed = feed;
        this.kept = new Kept<>(
                () -> past.read().trends(),
                trends -> trends.stream()
                                .flatMap(List::stream)
                                .mapToInt(point -> point.total().segments())
                                .sum()
                        <= FEW_RUNS,
                Infrastructure.getDefaultWorkerPool());
    }

    /** By default, of the total that has the most segments. */
    @GET
    @Operation(hidden = true)
    public TemplateInstance trends(@QueryParam("of") @Nullable String of) {
        String stamp = feed.stamp();
        Kept.Version<List<List<BookHistory.Point>>> shown = kept.at(stamp);
        List<List<BookHistory.Point>> trends = shown.value().stream()
                .filter(points -> points.size() > 1)
                .sorted(Comparator.comparingInt(
                        points -> -points.get(points.size() - 1).total().segments()))
                .toList();
        return Templates.trends(
                trends.stream().map(TrendPages::money).toList(),
                Stream.concat(trends.stream().filter(points -> money(points).equals(of)), trends.stream())
                        .findFirst()
                        .map(points -> new Trend(money(points), cards(points)))
                        .orElse(null),
                shown.stamp().equals(stamp) ? null : shown.at());
    }

    private static String money(List<BookHistory.Point> points) {
        return points.get(0).total().money().strip();
    }

    private static List<Card> cards(List<BookHistory.Point> points) {
        String trend = Api.ROOT + "/trend?format=csv";
        Sheet standing = AdequacySheets.totals(
                "Booked against selected",
                List.of(),
                points.stream().map(BookHistory.Point::total).toList());
        return Stream.of(
                        Card.of(
                                Panel.of(BookHistory.sheet("Selected unpaid", points))
                                        .drawn(Panel.Kind.LINE, "Unpaid", "unpaid", "ibnr"),
                                trend,
                                Card.Links.NONE),
                        Card.of(
                                Panel.of(BookHistory.sheet("Prior-year development", points))
                                        .drawn(Panel.Kind.BAR, "Adverse above zero", "prior_year_development"),
                                trend,
                                Card.Links.NONE),
                        Card.of(
                                Panel.of(standing)
                                        .drawn(
                                                Panel.Kind.LINE,
                                                "Unpaid, with its 90% range",
                                                "p5",
                                                "selected",
                                                "p95",
                                                "booked"),
                                null,
                                Card.Links.NONE))
                .filter(card -> !card.rows().isEmpty())
                .toList();
    }
}
