package dev.reservewatch.standalone.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacktestCommandTest {
    private static final Map<String, String> TABLE_SIX = Map.of(
            "paid_development",
            "paid-chain-ladder",
            "reported_development",
            "reported-chain-ladder",
            "bf",
            "reported-bf",
            "ru1",
            "relative-unpaid-1",
            "ru2",
            "relative-unpaid-2",
            "ru3",
            "relative-unpaid-3",
            "ru4",
            "relative-unpaid-4");

    @TempDir
    Path folder;

    @Test
    void reproducesHorowitzsTableSix() {
        Map<String, Map<String, String>> scores = onTheCasDatabase(
                "--assumptions",
                Fixtures.ROOT.resolve("docs/horowitz-table-6.yaml"),
                "--horowitz-screen",
                "--min-emergence=25000",
                "--exclude=wkcomp-38733");
        List<Map<String, String>> counts = Fixtures.csv(Fixtures.paper("horowitz/printed.csv")).stream()
                .filter(row -> row.get("quantity").contains("_within_"))
                .toList();

        assertThat(scores.get("booked").get("segments")).isEqualTo("46");
        assertThat(counts).hasSize(14).allSatisfy(row -> {
            String[] parts = row.get("quantity").split("_(?=within)");
            assertThat(scores.get(TABLE_SIX.get(parts[0])).get(parts[1])).isEqualTo(row.get("printed"));
        });
    }

    @Test
    void theDefaultSelectionBeatsTheBooksAndItsTarget() {
        Map<String, Map<String, String>> scores = onTheCasDatabase("--min-emergence=1000", "--methods=selected,booked");

        assertThat(scores.get("selected")).containsEntry("segments", "366").containsEntry("answered", "366");
        assertThat(Double.valueOf(scores.get("booked").get("median_abs_log_error")))
                .isCloseTo(0.231, within(0.0005));
        assertThat(Double.valueOf(scores.get("selected").get("median_abs_log_error")))
                .isLessThanOrEqualTo(0.202);
    }

    /** The command of docs/backtest.md. */
    @Test
    void withABenchmarkForEachLineTheSummaryMeetsItsAims() {
        List<Map<String, String>> rows =
                casRows("--benchmark", "--min-emergence=1000", "--min-reserve=1000", "--by=summary");
        Map<String, Double> scores =
                rows.stream().collect(toMap(row -> row.get("measure"), row -> Double.valueOf(row.get("score"))));

        assertThat(rows.subList(0, 3)).extracting(row -> row.get("of")).containsExactly("366", "366", "379");
        assertThat(scores.get("Median log error")).isLessThanOrEqualTo(0.170);
        assertThat(scores.get("Absolute errors over actuals")).isLessThanOrEqualTo(0.09);
        assertThat(scores.get("Outcomes inside the 90% range")).isBetween(0.87, 0.93);
        assertThat(rows)
                .filteredOn(row -> row.get("measure").startsWith("Inside it") && Integer.parseInt(row.get("of")) >= 40)
                .hasSize(3 + 4)
                .allSatisfy(row -> assertThat(Double.valueOf(row.get("score"))).isGreaterThanOrEqualTo(0.8));
        assertThat(scores.get("Kolmogorov-Smirnov distance")).isLessThanOrEqualTo(0.04);
        assertThat(scores.get("Median width over the selection")).isLessThanOrEqualTo(0.88);
        assertThat(scores.get("Warnings that were right")).isGreaterThanOrEqualTo(0.55);
        assertThat(scores.get("Adverse run-offs that were warned of")).isGreaterThanOrEqualTo(0.40);
        assertThat(scores.get("Outcomes inside the 90% range, over one year")).isBetween(0.87, 0.93);
    }

    @Test
    void aCalibrationPutsNineInTenOfTheBooksOwnOutcomesInsideTheRange() throws IOException {
        Path book = Fixtures.example("synthetic-book", "data.csv");
        Path plot = folder.resolve("plot.html");

        Path fitted = Files.writeString(
                folder.resolve("range.yaml"),
                Cli.output("backtest", book, "--as-of=2022-12-31", "--all-valuations", "--by=calibration"));
        Map<String, String> scored = Fixtures.csv(Cli.output(
                        "backtest",
                        book,
                        "--as-of=2022-12-31",
                        "--all-valuations",
                        "--by=range",
                        "--assumptions",
                        fitted,
                        "--plot",
                        plot,
                        "--format=csv"))
                .get(0);

        assertThat(scored).containsEntry("method", "selected").containsEntry("group", "all");
        assertThat(Double.valueOf(scored.get("inside_90"))).isBetween(0.89, 0.93);
        assertThat(plot).content().contains("selected over one year").doesNotContain("/*LIBRARY*/");
    }

    @ParameterizedTest
    @CsvSource({
        "--by=range, --min-emergence=5, would bias",
        "--by=book, --min-reserve=5, are for ranges",
        "--by=summary, --methods=booked, selection alone",
        "--by=pp, --methods=paid-bf, has a range"
    })
    void anOptionThatWouldDoNothingIsRefused(String level, String option, String cause) {
        assertThat(Cli.run(
                                "backtest",
                                Fixtures.example("all-prior-low", "data.csv"),
                                "--as-of=2010-12-31",
                                level,
                                option)
                        .err())
                .contains(cause);
    }

    @Test
    void withNothingBookedItScoresWhatWasDueByNow() throws IOException {
        Path file = Files.writeString(folder.resolve("motor.csv"), """
                origin,valuation,paid
                2010,2010-12-31,100
                2010,2011-12-31,200
                2010,2012-12-31,250
                2011,2011-12-31,100
                2011,2012-12-31,230
                """);
        Path tail = Files.writeString(folder.resolve("a.yaml"), "development: {toUltimate: {12: 3, 24: 1.5, 36: 1.2}}");

        Map<String, String> row = Fixtures.csv(Cli.output(
                        "backtest",
                        file,
                        "--as-of=2011-12-31",
                        "--assumptions",
                        tail,
                        "--by=segment",
                        "--methods=paid-chain-ladder",
                        "--format=csv"))
                .get(0);

        assertThat(Double.valueOf(row.get("estimate"))).isCloseTo(50 + 100, within(1e-9));
        assertThat(row.get("actual")).isEqualTo("180");
    }

    @Test
    void byAgeIsWaceksTest() {
        assertThat(Cli.output(
                        "backtest",
                        Fixtures.example("booked-vs-mechanical", "data.csv"),
                        "--assumptions",
                        Fixtures.example("booked-vs-mechanical", "assumptions.yaml"),
                        "--as-of=2003-12-31",
                        "--by=age"))
                .containsPattern("12 +booked +7 .* 4.13%");
    }

    @Test
    void aDateWithNothingAfterItIsRefused() {
        assertThat(Cli.run("backtest", Fixtures.example("all-prior-low", "data.csv"), "--as-of=2013-12-31")
                        .err())
                .contains("no later valuation", "no segment can be scored");
    }

    private static Map<String, Map<String, String>> onTheCasDatabase(Object... options) {
        return casRows(options).stream().collect(toMap(row -> row.get("method"), row -> row));
    }

    private static List<Map<String, String>> casRows(Object... options) {
        Object[] command = Stream.of(
                        Stream.of("backtest", "--as-of=1997-12-31", "--format=csv"),
                        CasDatabase.LINES.stream().map(CasDatabase::file),
                        Stream.of(options))
                .flatMap(part -> part)
                .toArray();
        return Fixtures.csv(Cli.output(command));
    }
}
