package dev.reservewatch.report.rest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.assumptions.Benchmarks;
import dev.reservewatch.platform.access.Roles;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.http.Parameters;
import dev.reservewatch.report.benchmarks.Peers;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.RunStore;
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
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path(Api.ROOT)
@Tag(name = "Benchmarks")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.VIEWER)
public class BenchmarkResource {

    private final RunStore runs;
    private final SegmentStore book;

    /**
     * A benchmark that has been made, and is not stored.
     *
     * @param members the segments that it was made from
     * @param leftOut those that had losses, and no link ratio at its ages
     */
    public record Made(
            JsonNode benchmark,
            List<String> members,
            List<String> leftOut,
            @Nullable String warning) {}

    BenchmarkResource(RunStore runs, SegmentStore book) {
        this.runs = runs;
        this.book = book;
    }

    @GET
    @Path("benchmark")
    @Operation(
            summary = "Make a benchmark from the segments of a class, or of a tag such as line=auto",
            description =
                    "It uses only what was valued by asOf. Nothing is stored, and no run changes until it is adopted.")
    @APIResponse(responseCode = "200", description = "The benchmark, with the segments that it was made from.")
    @APIResponse(responseCode = "409", description = "The segments have no link ratio to make it from.")
    public Made make(
            @QueryParam("class") @Nullable String reservingClass,
            @QueryParam("tag") @Nullable String tag,
            @QueryParam("asOf") @Nullable String asOf) {
        List<Label> given = Stream.of(
                        Parameters.optional("class", reservingClass, name -> new Label(Assumptions.CLASS, name)),
                        Parameters.optional("tag", tag, Label::parse))
                .flatMap(Optional::stream)
                .toList();
        if (given.size() != 1) {
            throw new BadInputException("give either a class or a tag");
        }
        Outcome<Group> made = Peers.of(
                        book, runs, given.get(0), Parameters.date("asOf", asOf).orElse(LocalDate.MAX))
                .benchmark();
        Group group = made.optional().orElseThrow(() -> Api.conflict(made.whyDeclined()));
        return new Made(
                Benchmarks.tree(group.benchmark()),
                group.members(),
                group.leftOut(),
                group.benchmark().warning().orElse(null));
    }

    @GET
    @Path("benchmarks")
    @Operation(summary = "The built-in benchmarks, in full")
    public Api.Items<JsonNode> builtIn() {
        return Api.Items.of(Benchmarks.BUILT_IN.stream()
                .<JsonNode>map(name -> Benchmarks.tree(Benchmarks.named(name)))
                .toList());
    }
}
