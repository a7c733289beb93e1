package dev.reservewatch.report.dashboard;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.selected.Selected;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.close.Position;
import dev.reservewatch.close.SegmentClose;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.closes.CloseEntry;
import dev.reservewatch.report.closes.CloseStore;
import dev.reservewatch.report.rest.Bodies;
import dev.reservewatch.report.review.Control;
import dev.reservewatch.report.review.Draft;
import dev.reservewatch.report.review.Versions;
import dev.reservewatch.report.review.Worksheet;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Where an actuary makes a segment's judgments by pointing. The draft stays in the browser until it is saved. */
@Path("/review")
@Blocking
@RolesAllowed(Roles.ACTUARY)
@Produces(MediaType.APPLICATION_JSON)
public class ReviewPages {
    private final RunStore runs;
    private final CloseStore closes;

    /** What the draft is set against, in the page's own script. */
    record Start(
            String segment,
            LocalDate valuation,
            Worksheet.@Nullable Total saved,
            @Nullable String savedBy,
            @Nullable Closed closed,
            List<Control> controls) {}

    /** The segment's last approved close. */
    record Closed(LocalDate valuation, BigDecimal ultimate, BigDecimal unpaid) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance review(RunHeader run, String money, String start);
    }

    ReviewPages(RunStore runs, CloseStore closes) {
        this.runs = runs;
        this.closes = closes;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Produces(MediaType.TEXT_HTML)
    @Operation(hidden = true)
    public TemplateInstance review(@QueryParam("name") @Nullable String name) {
        LoadedRun run = latest(name);
        RunHeader header = run.header();
        Assumptions assumptions = run.study().assumptions();
        return Templates.review(
                header,
                new Money(assumptions.currency(), assumptions.units()).label(),
                Json.write(new Start(
                        header.segment(),
                        header.valuation(),
                        run.results()
                                .reserve(Selected.NAME)
                                .map(Indication::total)
                                .map(total -> new Worksheet.Total(total.ultimate(), total.unpaid(), total.note()))
                                .orElse(null),
                        new AssumptionHistory(run.input().assumptions())
                                .own(header.segment(), header.valuation())
                                .map(AssumptionVersion::author)
                                .orElse(null),
                        lastClosed(header.segment()).orElse(null),
                        Control.ALL)));
    }

    private Optional<Closed> lastClosed(String segment) {
        return closes.entries().stream()
                .filter(close -> close.isApproved() && close.segments().contains(segment))
                .max(Comparator.comparing(CloseEntry::valuation))
                .flatMap(close -> closes.content(close.id()).segments().stream()
                        .filter(own -> own.segment().equals(segment))
                        .findFirst())
                .map(SegmentClose::position)
                .map(held -> new Closed(
                        held.valuation(), held.total(Position.Held::ultimate), held.total(Position.Held::unpaid)));
    }

    @POST
    @Path("worksheet")
    @Consumes(MediaType.WILDCARD)
    @Operation(hidden = true)
    public Worksheet worksheet(
            @QueryParam("name") @Nullable String name, @QueryParam("basis") @Nullable String basis, byte[] document) {
        LoadedRun run = latest(name);
        Basis shown = Parameters.choice(
                "basis",
                basis,
                run.study().snapshot().triangle(Basis.PAID).origins().isEmpty() ? Basis.REPORTED : Basis.PAID);
        return Worksheet.of(
                Draft.of(run.input(), document),
                shown,
                runs.before(run.header()).flatMap(last -> last.development(shown)));
    }

    /** Apart from the worksheet, since each change costs a run. */
    @POST
    @Path("changes")
    @Consumes(MediaType.WILDCARD)
    @Operation(hidden = true)
    public List<JudgmentChanges.Change> changes(@QueryParam("name") @Nullable String name, byte[] document) {
        return Draft.of(latest(name).input(), document).changes();
    }

    @POST
    @Path("comparison")
    @Consumes(MediaType.WILDCARD)
    @Operation(hidden = true)
    public List<JudgmentChanges.Change> comparison(@QueryParam("name") @Nullable String name, byte[] body) {
        return Bodies.read(body, Versions.class, "{from: {settings: {}}, to: {settings: {}}}")
                .orElseThrow(() -> new BadInputException("the body names the two versions"))
                .changesOn(latest(name));
    }

    private LoadedRun latest(@Nullable String name) {
        return runs.require(RunFilter.current(Parameters.segment(name)));
    }
}
