package dev.reservewatch.report.dashboard;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.rest.RunParameters;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.Runs;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

@Path("/")
@Blocking
@Produces(MediaType.TEXT_HTML)
public class Pages {
    private static final String FIRST_METHOD = "paid-chain-ladder";

    private final Runs runs;

    /** A segment's line in the book. */
    public record BookRow(String segment, LocalDate valuation, Line total) {}

    /** One origin's ultimate at each valuation, null where there is none. */
    public record Trail(String origin, List<@Nullable Double> ultimates) {}

    @CheckedTemplate
    static class Templates {
        static native TemplateInstance book(List<BookRow> rows, String method, List<String> methods);

        static native TemplateInstance segment(
                String name, RunKey run, Indication latest, String chart, String method, List<String> methods);
    }

    Pages(Runs runs) {
        this.runs = runs;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance book(@QueryParam("method") @Nullable String chosen) {
        String method = RunParameters.method(chosen).orElse(FIRST_METHOD);
        List<BookRow> rows = runs.latestOfEachSegment().stream()
                .map(run -> new BookRow(
                        run.key().segment(),
                        run.key().valuation(),
                        indication(run, method).total()))
                .toList();
        return Templates.book(rows, method, Methods.names());
    }

    @GET
    @Path("segment")
    @Operation(hidden = true)
    public TemplateInstance segment(
            @QueryParam("name") @Nullable String segment, @QueryParam("method") @Nullable String chosen) {
        String name = Parameters.segment(segment);
        String method = RunParameters.method(chosen).orElse(FIRST_METHOD);
        List<Runs.Results> history = runs.results(RunFilter.current(name), null, Integer.MAX_VALUE);
        if (history.isEmpty()) {
            throw Api.notFound("there is no segment " + Problem.quote(name));
        }
        Map<String, Trail> trails = new LinkedHashMap<>();
        for (int i = 0; i < history.size(); i++) {
            for (Line line : indication(history.get(i), method).lines()) {
                if (!line.origin().equals(Line.TOTAL)) {
                    trails.computeIfAbsent(
                                    line.origin(),
                                    origin -> new Trail(origin, Arrays.asList(new Double[history.size()])))
                            .ultimates()
                            .set(i, line.ultimate());
                }
            }
        }
        String chart = Json.write(Map.of(
                "valuations", history.stream().map(run -> run.key().valuation()).toList(), "trails", trails.values()));
        Runs.Results latest = history.get(history.size() - 1);
        return Templates.segment(name, latest.key(), indication(latest, method), chart, method, Methods.names());
    }

    private static Indication indication(Runs.Results run, String method) {
        return run.indications().stream()
                .filter(indication -> indication.method().equals(method))
                .findFirst()
                .orElseGet(() -> new Indication(
                        method,
                        List.of(new Line(Line.TOTAL, null, null, null, null, "This run predates the method."))));
    }
}
