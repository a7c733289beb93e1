package dev.reservewatch.report.dashboard;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.closes.Actor;
import dev.reservewatch.report.closes.CloseEntry;
import dev.reservewatch.report.closes.CloseStore;
import dev.reservewatch.report.closes.Closing;
import dev.reservewatch.report.tables.Panel;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The closes, and one close with its exhibits. */
@Path("/closes")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class ClosePages {
    private final CloseStore store;
    private final Closing closing;
    private final SegmentStore book;
    private final SignedInUser user;

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance closes(
                List<CloseEntry> closes,
                List<LocalDate> valuations,
                List<String> methods,
                @Nullable CloseEntry revises);

        static native TemplateInstance close(
                CloseEntry entry, Close close, List<String> obstacles, boolean mayDecide, List<Card> cards);
    }

    ClosePages(CloseStore store, Closing closing, SegmentStore book, SignedInUser user) {
        this.user = user;
        this.store = store;
        this.closing = closing;
        this.book = book;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance closes(@QueryParam("revise") @Nullable String revise) {
        return Templates.closes(
                store.entries(),
                book.latestValuations(),
                Methods.names(),
                revise == null ? null : store.entry(Parameters.id("close", revise)));
    }

    @GET
    @Path("{id}")
    @Operation(hidden = true)
    public TemplateInstance close(@PathParam("id") String id) {
        CloseEntry entry = store.entry(Parameters.id("close", id));
        Close close = store.content(entry.id());
        Map<Object, SegmentClose> segments =
                close.segments().stream().collect(toMap(SegmentClose::segment, segment -> segment));
        Card.Links links = (column, row) -> Optional.ofNullable(
                        column.name().equals("segment") ? segments.get(row.get("segment")) : null)
                .map(pinned -> "/segment?name=" + Api.encode(pinned.segment()) + "&valuation=" + close.valuation()
                        + "&revision=" + pinned.revision() + "&method=" + pinned.method())
                .orElse(null);
        return Templates.close(
                entry,
                close,
                entry.decision() == null ? closing.obstacles(close) : List.of(),
                entry.decision() == null
                        && user.has(Roles.APPROVER)
                        && !Actor.of(user).prepared(close),
                Stream.concat(
                                Stream.of(closing.differences(close), closing.unreviewed(close)),
                                store.exhibits(close).stream())
                        .filter(sheet -> !sheet.rows().isEmpty())
                        .map(sheet -> Card.of(
                                Panel.of(sheet),
                                Api.ROOT + "/closes/" + entry.id() + "/exhibits/" + sheet.id() + "?format=csv",
                                links))
                        .toList());
    }
}
