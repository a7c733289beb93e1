package dev.reservewatch.report.dashboard;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.access.SignedInUser;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.worklist.ReviewStore;
import dev.reservewatch.report.worklist.WorkItem;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The quarter's list of segments to review. */
@Path("/reviews")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class WorklistPages {
    private static final int ITEMS = 200;

    private final ReviewStore reviews;
    private final SignedInUser user;

    /** One status, with how many segments have it. */
    public record Pile(WorkItem.Status status, int segments) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance worklist(
                List<Pile> piles, String status, boolean marking, List<WorkItem> items, long page, boolean more);
    }

    WorklistPages(ReviewStore reviews, SignedInUser user) {
        this.user = user;
        this.reviews = reviews;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance worklist(
            @QueryParam("status") @Nullable String status, @QueryParam("page") @Nullable String page) {
        WorkItem.Status wanted = Parameters.choice("status", status, WorkItem.Status.TO_REVIEW);
        long number = Math.min(1_000_000, Parameters.position("page", page));
        Map<String, Integer> counts = reviews.counts();
        return Templates.worklist(
                Stream.of(WorkItem.Status.values())
                        .map(each -> new Pile(each, counts.getOrDefault(Labels.of(each), 0)))
                        .toList(),
                Labels.of(wanted),
                wanted != WorkItem.Status.REVIEWED && user.has(Roles.ACTUARY),
                reviews.items(wanted, ITEMS, number * ITEMS),
                number,
                (number + 1) * ITEMS < counts.getOrDefault(Labels.of(wanted), 0));
    }
}
