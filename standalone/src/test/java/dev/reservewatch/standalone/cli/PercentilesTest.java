package dev.reservewatch.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PercentilesTest {

    private static final Path BOOK = Fixtures.example("all-prior-medium", "data.csv");

    @Test
    void theColumnsComeLastAndAreFilledWhereThereIsADistribution() {
        String csv = Cli.output(
                "analyze", BOOK, "--methods=paid-bf,paid-mack,selected", "--percentiles=5,50.0,99.5", "--format=csv");
        List<Map<String, String>> rows = Fixtures.csv(csv);

        assertThat(csv.lines().findFirst().orElseThrow()).endsWith(",status,note,p5,p50,p99.5");
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.get("p5").isEmpty())
                        .isEqualTo(row.get("method").equals("paid-bf")
                                || (row.get("method").equals("paid-mack")
                                        && row.get("origin").equals("prior"))));
        assertThat(rows)
                .filteredOn(row -> row.get("method").equals("selected"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(number(row, "p50")).isCloseTo(number(row, "unpaid"), within(1e-6)));
    }

    @Test
    void macksAreThoseOfALognormalWithItsMeanAndError() {
        Map<String, String> total = total("--methods=reported-mack", "--percentiles=50");

        assertThat(number(total, "p50"))
                .isCloseTo(
                        number(total, "unpaid") / Math.hypot(1, number(total, "std_error") / number(total, "unpaid")),
                        within(1e-6));
    }

    @Test
    void theBootstrapsAreThoseOfItsWorking() {
        Path book = Fixtures.example("synthetic-book", "data.csv");
        JsonNode working = Json.read(
                Cli.output("analyze", book, "--methods=paid-bootstrap", "--as-of=2020-12-31", "--working")
                        .lines()
                        .findFirst()
                        .orElseThrow(),
                JsonNode.class);

        Map<String, String> total = Fixtures.csv(Cli.output(
                        "analyze",
                        book,
                        "--methods=paid-bootstrap",
                        "--as-of=2020-12-31",
                        "--percentiles=99.5",
                        "--format=csv"))
                .get(5);

        assertThat(number(total, "p99.5"))
                .isCloseTo(
                        working.at("/working/methods/paid-bootstrap/steps/total/percentiles/99.5")
                                .asDouble(),
                        withinPercentage(1e-9));
    }

    @Test
    void oneYearIsNarrowerAboutTheSameCentre() {
        Map<String, String> toUltimate = total("--methods=selected", "--percentiles=50,95");
        Map<String, String> oneYear = total("--methods=selected", "--percentiles=50,95", "--horizon=one-year");

        assertThat(oneYear.get("p50")).isEqualTo(toUltimate.get("p50"));
        assertThat(number(oneYear, "p95")).isStrictlyBetween(number(oneYear, "p50"), number(toUltimate, "p95"));
    }

    @Test
    void jsonHasThemAsKeys() {
        JsonNode items = Json.read(
                        Cli.output("analyze", BOOK, "--methods=selected,booked", "--percentiles=99.5", "--format=json"),
                        JsonNode.class)
                .path("items");

        assertThat(items.get(0).path("p99.5").isNumber()).isTrue();
        assertThat(items.get(items.size() - 1).path("p99.5").isNull()).isTrue();
        assertThat(items.get(0).has("percentiles")).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--percentiles=0",
                "--percentiles=100",
                "--percentiles=5,,95",
                "--percentiles=-5",
                "--percentiles=p5",
                "--horizon=one-year"
            })
    void whatCannotBeGivenIsRefused(String option) {
        Cli refused = Cli.run("analyze", BOOK, option);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("percentile");
    }

    private static Map<String, String> total(String... options) {
        Object[] command = Stream.concat(Stream.of("analyze", BOOK, "--format=csv"), Stream.of(options))
                .toArray();
        return Fixtures.only(
                Fixtures.csv(Cli.output(command)), row -> row.get("origin").equals("total"));
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
