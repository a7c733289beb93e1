package dev.reservewatch.report.dashboard;

import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.alerts.Alert;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.book.BookEntry;
import dev.reservewatch.report.book.BookIndex;
import dev.reservewatch.report.book.BookOrder;
import dev.reservewatch.report.book.RangeRequest;
import dev.reservewatch.report.book.Rollups;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.book.SegmentTotals;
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
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The first page, and the list of alerts. */
@Path("/")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class BookPages {
    private static final int SEGMENTS = 50;
    private static final int TOP_ALERTS = 10;
    private static final int ALERTS = 100;
    private static final int SMALL_BOOK = 2_000;

    private static final RangeRequest NINETY_PERCENT = new RangeRequest(Percentiles.parse("5,95"), null);

    private final SegmentStore book;
    private final AlertStore alerts;
    private final Feed feed;
    private final Kept<Whole> kept =
            new Kept<>(this::read, whole -> whole.index.size() <= SMALL_BOOK, Infrastructure.getDefaultWorkerPool());

    /** Which part of the list is shown. */
    public record Listing(String search, BookOrder order, boolean reversed, long page, String by) {
        public String link(BookOrder column, boolean reverse, long number) {
            return "/?q=" + Api.encode(search) + "&by=" + Api.encode(by) + "&sort=" + Labels.of(column) + "&reverse="
                    + reverse + "&page=" + number;
        }

        public String self() {
            return link(order, reversed, page);
        }

        public String turn(int pages) {
            return link(order, reversed, page + pages);
        }

        public String sort(String column) {
            BookOrder wanted = Labels.parse(BookOrder.class, column);
            return link(wanted, wanted == order && !reversed, 0);
        }

        public String direction(String column) {
            return !Labels.of(order).equals(column) ? "none" : order.descends(reversed) ? "descending" : "ascending";
        }
    }

    private record Whole(
            BookIndex index,
            List<Rollups.Rollup> totals,
            List<String> tags,
            int openAlerts,
            List<Alert> shortReserves,
            List<Alert> alerts) {}

    /**
     * All that the first page shows.
     *
     * @param asAt set if the book has changed since
     */
    public record Overview(
            String stamp,
            @Nullable Instant asAt,
            Listing listing,
            List<Rollups.Rollup> totals,
            int openAlerts,
            List<Alert> shortReserves,
            List<Alert> alerts,
            List<String> tags,
            @Nullable Card rollup,
            List<BookEntry> segments,
            int matches,
            boolean more) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance book(Overview book);

        static native TemplateInstance alerts(
                List<Alert> alerts, String status, List<String> statuses, long page, boolean more);
    }

    BookPages(SegmentStore book, AlertStore alerts, Feed feed) {
        this.book = book;
        this.alerts = alerts;
        this.feed = feed;
    }

    /** A page that is polling gives the stamp that it has, and gets nothing unless something has changed. */
    @GET
    @Operation(hidden = true)
    public @Nullable TemplateInstance book(
            @QueryParam("q") @Nullable String search,
            @QueryParam("sort") @Nullable String sort,
            @QueryParam("reverse") @Nullable String reverse,
            @QueryParam("page") @Nullable String page,
            @QueryParam("by") @Nullable String by,
            @QueryParam("since") @Nullable String since) {
        String stamp = feed.stamp();
        Kept.Version<Whole> shown = kept.at(stamp);
        if (shown.stamp().equals(since)) {
            return null;
        }
        Whole whole = shown.value();
        String tag = tagOr(by, whole.tags);
        Listing listing = new Listing(
                Parameters.optional("q", search, Names::reason).orElse(""),
                Parameters.choice("sort", sort, BookOrder.ALERTS),
                "true".equals(reverse),
                Math.min(1_000_000, Parameters.position("page", page)),
                tag);
        List<BookEntry> matches = whole.index.search(listing.search, listing.order, listing.reversed);
        Card rollup = tag.isEmpty()
                ? null
                : Card.of(
                        Panel.of(Rollups.sheet(List.of(tag), whole.index.by(tag), Percentiles.NONE)),
                        Api.ROOT + "/rollups?format=csv&by=" + Api.encode(tag),
                        Card.Links.NONE);
        return Templates.book(new Overview(
                shown.stamp(),
                shown.stamp().equals(stamp) ? null : shown.at(),
                listing,
                whole.totals,
                whole.openAlerts,
                whole.shortReserves,
                whole.alerts,
                whole.tags,
                rollup,
                matches.stream().skip(listing.page * SEGMENTS).limit(SEGMENTS).toList(),
                matches.size(),
                (listing.page + 1) * SEGMENTS < matches.size()));
    }

    private Whole read() {
        SegmentTotals totals = book.totals(Selected.NAME, null);
        Whole whole = new Whole(
                new BookIndex(book.entries(), totals),
                totals.by(List.of(), NINETY_PERCENT),
                book.tags(),
                alerts.openCount(),
                alerts.open(AlertStore.Kind.SHORT, TOP_ALERTS),
                alerts.open(AlertStore.Kind.OTHER, TOP_ALERTS));
        // The usual view is then ready for the first who asks.
        whole.index.search("", BookOrder.ALERTS, false);
        whole.index.by(tagOr(null, whole.tags));
        return whole;
    }

    @GET
    @Path("alerts")
    @Operation(hidden = true)
    public TemplateInstance alerts(
            @QueryParam("status") @Nullable String status, @QueryParam("page") @Nullable String page) {
        AlertStore.Status wanted = Parameters.choice("status", status, AlertStore.Status.OPEN);
        long number = Math.min(1_000_000, Parameters.position("page", page));
        List<Alert> found = alerts.shortFirst(wanted, ALERTS, number * ALERTS);
        return Templates.alerts(
                found,
                Labels.of(wanted),
                List.of("open", "acknowledged", "past", "superseded"),
                number,
                found.size() == ALERTS);
    }

    /** The tag to total by: the one asked for, or else the line, or else the first. It is empty if none is in use. */
    static String tagOr(@Nullable String asked, List<String> tags) {
        return Stream.concat(Stream.of(asked, "line"), tags.stream())
                .filter(tag -> tag != null && tags.contains(tag))
                .findFirst()
                .orElse("");
    }
}
