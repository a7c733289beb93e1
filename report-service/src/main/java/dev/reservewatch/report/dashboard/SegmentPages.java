package dev.reservewatch.report.dashboard;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.document.Documents;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.alerts.Alert;
import dev.reservewatch.report.alerts.AlertStore;
import dev.reservewatch.report.book.Money;
import dev.reservewatch.report.rest.ViewParameters;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.tables.Panel;
import dev.reservewatch.report.tables.Preview;
import dev.reservewatch.report.tables.RunView;
import dev.reservewatch.report.tables.Tab;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** One segment, its assumptions, and the page that takes files. */
@Path("/")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class SegmentPages {
    private final RunStore runs;
    private final AlertStore alerts;

    /** All that a segment's page shows. The query picks this same run and method. */
    public record Shown(
            RunHeader run,
            boolean current,
            boolean otherEngine,
            Money money,
            Collection<String> tags,
            List<String> related,
            String method,
            List<String> methods,
            String origin,
            List<String> origins,
            List<LocalDate> valuations,
            @Nullable String from,
            Tab tab,
            List<Tab> tabs,
            String query,
            @Nullable Line total,
            @Nullable Line booked,
            @Nullable Line wholePeriod,
            boolean unearned,
            List<Alert> alerts,
            List<Card> cards) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance segment(Shown page);

        static native TemplateInstance assumptions(
                String name, String document, String effective, List<String> inherited);

        static native TemplateInstance card(Card card);

        static native TemplateInstance upload();
    }

    SegmentPages(RunStore runs, AlertStore alerts) {
        this.runs = runs;
        this.alerts = alerts;
    }

    @GET
    @Path("segment")
    @Operation(hidden = true)
    public TemplateInstance segment(
            @QueryParam("name") @Nullable String name,
            @QueryParam("tab") @Nullable String part,
            @BeanParam ViewParameters parameters,
            @Context UriInfo uri) {
        RunView view = parameters.view(runs, name);
        RunHeader run = view.run().header();
        Assumptions assumptions = view.run().study().assumptions();
        Tab tab = Parameters.choice("tab", part, Tab.OVERVIEW);
        List<RunHeader> current = runs.headers(RunFilter.current(run.segment()));
        String pinned = "valuation=" + run.valuation() + "&revision=" + run.revision();
        String options = Stream.of("origin", "from", "fromRevision")
                .flatMap(key -> Stream.ofNullable(uri.getQueryParameters().getFirst(key))
                        .map(value -> "&" + key + "=" + Api.encode(value)))
                .collect(joining());
        String tables = Api.ROOT + "/segments/" + Api.encode(run.segment()) + "/tables/" + Labels.of(tab) + "/";
        Results results = view.run().results();
        return Templates.segment(new Shown(
                run,
                current.stream().anyMatch(other -> other.id().equals(run.id())),
                !run.engineVersion().equals(Run.ENGINE_VERSION),
                new Money(assumptions.currency(), assumptions.units()),
                assumptions.labels().values(),
                related(run.segment(), assumptions),
                view.method(),
                results.methods().stream().map(Results.Method::method).toList(),
                view.origin(),
                results.rows().stream().map(Results.Row::origin).toList(),
                current.stream().map(RunHeader::valuation).toList(),
                uri.getQueryParameters().getFirst("from"),
                tab,
                Tab.of(view),
                "name=" + Api.encode(run.segment()) + "&" + pinned + "&method=" + view.method(),
                results.reserve(view.method()).map(Indication::total).orElse(null),
                results.reserve(Booked.NAME).map(Indication::total).orElse(null),
                wholePeriod(results, view.method()),
                results.includesUnearned(run.valuation()) && !view.method().equals(Booked.NAME),
                alerts.currentOf(List.of(run.segment())).stream()
                        .filter(alert -> alert.valuation().equals(run.valuation())
                                || alert.status().equals("open"))
                        .toList(),
                tab.panels(view).stream()
                        .map(panel -> Card.of(
                                panel,
                                tables + panel.sheet().id() + "?format=csv&" + pinned + "&method=" + view.method()
                                        + options,
                                links(view, tab, pinned)))
                        .toList()));
    }

    /** The method's total before it was cut to the earned part, if it was. */
    private static @Nullable Line wholePeriod(Results results, String method) {
        return results.indication(method)
                .map(Indication::total)
                .filter(total -> results.earned() != null && !total.declined() && !method.equals(Booked.NAME))
                .orElse(null);
    }

    private static List<String> related(String segment, Assumptions assumptions) {
        return Names.source(segment).equals(segment)
                ? assumptions.layers().keySet().stream()
                        .map(layer -> segment + Names.LAYER_MARK + layer)
                        .toList()
                : List.of(Names.source(segment));
    }

    /** An estimate leads to its working, a date to its run, and a submission to its record. */
    private static Card.Links links(RunView view, Tab tab, String pinned) {
        String page = "/segment?name=" + Api.encode(view.segment());
        return (column, row) -> {
            String run = row.containsKey("valuation")
                    ? "&valuation=" + row.get("valuation")
                            + (row.containsKey("revision") ? "&revision=" + row.get("revision") : "")
                    : "&" + pinned;
            String method = Methods.names().contains(column.name())
                    ? column.name()
                    : String.valueOf(row.getOrDefault("method", view.method()));
            if (column.name().equals("submission")) {
                return Api.ROOT + "/submissions/" + row.get("submission");
            }
            if (column.name().equals("valuation")) {
                return page + run + "&method=" + view.method();
            }
            return column.name().equals("method") || (tab == Tab.OVERVIEW && column.kind() == Sheet.Kind.AMOUNT)
                    ? page + run + "&tab=working&method=" + method
                    : null;
        };
    }

    @GET
    @Path("assumptions")
    @Operation(hidden = true)
    public TemplateInstance assumptions(@QueryParam("name") @Nullable String name) {
        String segment = Parameters.segment(name);
        Map<Boolean, List<AssumptionVersion>> own =
                runs.require(RunFilter.current(segment)).input().assumptions().stream()
                        .collect(Collectors.partitioningBy(version -> segment.equals(version.segment())));
        Optional<AssumptionVersion> current =
                requireNonNull(own.get(true)).stream().findFirst();
        return Templates.assumptions(
                segment,
                current.map(version -> Documents.yaml(version.settings())).orElse(""),
                current.map(AssumptionVersion::effective).map(String::valueOf).orElse(""),
                requireNonNull(own.get(false)).stream()
                        .map(version -> Documents.yaml(version.settings()))
                        .toList());
    }

    @POST
    @Path("assumptions/preview")
    @Consumes(MediaType.WILDCARD)
    @RolesAllowed(Roles.ACTUARY)
    @Operation(hidden = true)
    public TemplateInstance preview(@QueryParam("name") @Nullable String name, byte[] document) {
        return Templates.card(Card.of(
                Panel.of(Preview.of(runs.require(RunFilter.current(Parameters.segment(name))), document)),
                null,
                Card.Links.NONE));
    }

    @GET
    @Path("upload")
    @Operation(hidden = true)
    public TemplateInstance upload() {
        return Templates.upload();
    }
}
