package dev.reservewatch.report.dashboard;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.formats.assumptions.Benchmarks;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.benchmarks.Peers;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.tables.BenchmarkTables;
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
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The page on which a benchmark is made or picked for a class or tag, looked at and adopted. */
@Path("/benchmarks")
@Blocking
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class BenchmarkPages {

    private final RunStore runs;
    private final SegmentStore book;

    /** What was asked for. With no built-in benchmark named, it is the group's own. */
    public record Choice(List<String> groups, String group, List<String> builtIns, String builtIn, String asOf) {}

    /**
     * A benchmark that could be adopted.
     *
     * @param json the value of its key in assumptions
     */
    public record Offer(String json, String effective, List<String> segments, List<String> leftOut, List<Card> cards) {}

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance benchmarks(Choice choice, @Nullable Offer offer, String refusal);
    }

    BenchmarkPages(RunStore runs, SegmentStore book) {
        this.runs = runs;
        this.book = book;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance benchmarks(
            @QueryParam("group") @Nullable String group,
            @QueryParam("builtIn") @Nullable String builtIn,
            @QueryParam("asOf") @Nullable String asOf) {
        Optional<Label> label = Parameters.optional("group", group, Label::parse);
        Optional<Benchmark> named = Parameters.optional("builtIn", builtIn, Benchmarks::named);
        Optional<LocalDate> date = Parameters.date("asOf", asOf);
        Choice choice = new Choice(
                book.labels().keySet().stream().map(Label::toString).toList(),
                requireNonNullElse(group, ""),
                Benchmarks.BUILT_IN,
                requireNonNullElse(builtIn, ""),
                date.map(String::valueOf).orElse(""));
        if (label.isEmpty()) {
            return Templates.benchmarks(choice, null, "");
        }
        Peers peers = Peers.of(book, runs, label.get(), date.orElse(LocalDate.MAX));
        Outcome<Offer> offer = named.isPresent()
                ? Outcome.of(offer(peers, named.get(), choice.builtIn, List.of()))
                : peers.benchmark()
                        .map(made -> offer(peers, made.benchmark(), Benchmarks.tree(made.benchmark()), made.leftOut()));
        return Templates.benchmarks(choice, offer.optional().orElse(null), offer.whyDeclined());
    }

    /** It is offered from the latest valuation shown, so that no earlier run moves or sees later data. */
    private Offer offer(Peers peers, Benchmark benchmark, Object written, List<String> leftOut) {
        return new Offer(
                Json.write(written),
                peers.runs().stream()
                        .map(run -> run.header().valuation())
                        .max(LocalDate::compareTo)
                        .map(String::valueOf)
                        .orElse(""),
                Peers.segments(book, peers.label()),
                leftOut,
                Stream.concat(BenchmarkTables.of(benchmark).stream(), Stream.of(Panel.of(peers.effect(benchmark))))
                        .map(panel -> Card.of(panel, null, Card.Links.NONE))
                        .toList());
    }
}
