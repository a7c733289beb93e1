package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.reference.SyntheticBook;
import dev.reservewatch.formats.assumptions.Benchmarks;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.writing.CellCsv;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Three segments of the synthetic book, in a currency of their own so that they have a total to themselves. */
@OnSharedDemo
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AdequacyIT {

    private static final List<String> ENTITIES = List.of("east", "west", "europe");
    private static final String LEVELS = "percentiles=5,50,99.5";

    private final Http http;

    AdequacyIT(Instance system) {
        this.http = system.http();
    }

    @BeforeAll
    void submit() {
        for (String entity : ENTITIES) {
            http.assume("casualty-" + entity, "{currency: ISK, class: casualty, development: {periods: 7}}");
            http.submit("casualty-" + entity, table(entity));
        }
    }

    @Test
    void theApiGivesThePercentilesThatAnalyzeDoes(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("casualty-west.csv"), table("west"));
        Path assumptions = Files.writeString(folder.resolve("a.yaml"), "development: {periods: 7}");

        List<Map<String, String>> served =
                http.csv("/indications?segment=casualty-west&valuation=2025-12-31&horizon=one-year&" + LEVELS);
        served.forEach(row -> row.remove("revision"));

        assertThat(served)
                .isEqualTo(Fixtures.csv(Cli.output(
                        "analyze",
                        data,
                        "--assumptions",
                        assumptions,
                        "--" + LEVELS,
                        "--horizon=one-year",
                        "--format=csv")));
        http.get("/indications?percentiles=100").expect(400);
    }

    @Test
    void aTotalAddsItsSegmentsDistancesByTheStatedCorrelation() {
        double[] distances = ENTITIES.stream()
                .map(entity -> only(
                        "/indications?method=selected&valuation=2025-12-31&segment=casualty-" + entity + "&" + LEVELS,
                        "origin",
                        "total"))
                .mapToDouble(
                        row -> row.path("p99.5").asDouble() - row.path("unpaid").asDouble())
                .toArray();
        double sum = Arrays.stream(distances).sum();
        double squares =
                Arrays.stream(distances).map(distance -> distance * distance).sum();

        JsonNode assumed = only("/rollups?" + LEVELS, "currency", "ISK");
        JsonNode together = only("/rollups?valuation=2025-12-31&correlation=1&" + LEVELS, "currency", "ISK");

        double unpaid = assumed.path("unpaid").asDouble();
        double diversified = Math.sqrt(0.15 * sum * sum + 0.85 * squares);
        assertThat(assumed.at("/range/correlation").asDouble()).isEqualTo(0.15);
        assertThat(assumed.at("/range/percentiles/p50").asDouble()).isCloseTo(unpaid, within(0.01));
        assertThat(assumed.at("/range/percentiles/p99.5").asDouble()).isCloseTo(unpaid + diversified, within(0.01));
        assertThat(assumed.at("/range/diversification/p99.5").asDouble()).isCloseTo(sum - diversified, within(0.01));
        assertThat(together.at("/range/percentiles/p99.5").asDouble()).isCloseTo(unpaid + sum, within(0.01));
        http.get("/rollups?method=paid-bf&" + LEVELS).expect(400);
        http.get("/rollups?correlation=2").expect(400);
    }

    /** The west has been booked 22% low since 2022. */
    @Test
    void theShortSegmentIsWarnedOfAndHasItsHistory() {
        JsonNode entry = only("/book", "segment", "casualty-west");
        List<JsonNode> history = http.items("/adequacy?segment=casualty-west");

        assertThat(entry.path("adverse_chance").asDouble()).isGreaterThan(0.5);
        assertThat(only("/alerts?status=open&segment=casualty-west", "rule", "booked-short")
                        .path("atStake"))
                .isEqualTo(entry.path("expected_shortfall"));
        assertThat(only("/book", "segment", "casualty-east")
                        .path("adverse_chance")
                        .asDouble())
                .isLessThan(0.5);
        // In its first two years it was too young for a range.
        assertThat(history).hasSize(8);
        assertThat(history.get(3).path("adverse_chance").asDouble()).isLessThan(0.5);
        assertThat(history.get(7).path("booked_percentile")).isEqualTo(entry.path("booked_percentile"));
    }

    @Test
    void theBooksHistoryEndsWhereItStandsNow() {
        List<JsonNode> history = http.items("/adequacy").stream()
                .filter(row -> row.path("amounts_in").asText().equals("ISK"))
                .toList();

        JsonNode now = only("/rollups", "currency", "ISK").path("adequacy");

        assertThat(now.path("segments").asInt()).isEqualTo(3);
        assertThat(history.get(history.size() - 1).path("adverse_chance")).isEqualTo(now.path("adverseChance"));
    }

    @Test
    void aClassesBenchmarkIsTheCommandLinesAndMovesNothingUntilItIsAdopted(@TempDir Path folder) throws IOException {
        List<Object> command = new ArrayList<>(List.of(
                "benchmark", "--as-of=2023-12-31", "--name=casualty", "--source=The segments with class=casualty"));
        for (String entity : ENTITIES) {
            command.add(Files.writeString(folder.resolve("casualty-" + entity + ".csv"), table(entity)));
        }
        http.assume("newcomer", "{currency: SEK, seed: 5}");
        http.submit("newcomer", "origin,valuation,paid\n2023,2023-12-31,100\n2023,2024-12-31,200\n");

        JsonNode benchmark =
                http.json("/benchmark?class=casualty&asOf=2023-12-31").path("benchmark");

        assertThat(Benchmarks.read(benchmark))
                .isEqualTo(Fixtures.assumptions(Cli.output(command.toArray()))
                        .paid()
                        .benchmark());
        assertThat(http.revisions("newcomer")).containsExactly("2023-12-31#1", "2024-12-31#1");

        String adoption =
                "{\"benchmark\": %s, \"segments\": [\"%s\"], \"effective\": \"2024-12-31\", \"reason\": \"New\"}";
        http.post("/benchmark-adoptions", "application/json", adoption.formatted(benchmark, "nobody"))
                .expect(404);
        http.complete(http.post("/benchmark-adoptions", "application/json", adoption.formatted(benchmark, "newcomer"))
                .expect(202)
                .id());

        assertThat(http.revisions("newcomer")).containsExactly("2023-12-31#1", "2024-12-31#1", "2024-12-31#2");
        JsonNode entry = only("/book", "segment", "newcomer");
        assertThat(entry.path("currency").asText()).isEqualTo("SEK");
        assertThat(entry.path("unpaid").asDouble())
                .isCloseTo(
                        200 * (Benchmarks.read(benchmark).paid().cumulative(12).get(24) - 1), within(1e-6));
        http.get("/benchmark?class=absent").expect(404);
        http.get("/benchmark?class=casualty&asOf=2016-12-31").expect(409);
    }

    private static String table(String entity) {
        return CellCsv.of(new TreeMap<>(
                Map.of("casualty-" + entity, SyntheticBook.segments().get("synthetic-liability-" + entity))));
    }

    private JsonNode only(String route, String column, String value) {
        return Fixtures.only(http.items(route), row -> row.path(column).asText().equals(value));
    }
}
