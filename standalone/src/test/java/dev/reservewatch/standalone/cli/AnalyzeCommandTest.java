package dev.reservewatch.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzeCommandTest {
    private static final Path DATA = Fixtures.example("all-prior-medium", "data.csv");
    private static final Path ASSUMPTIONS = Fixtures.example("all-prior-medium", "assumptions.yaml");

    @TempDir
    Path folder;

    @Test
    void printsShaplandsReserves() {
        assertThat(Cli.output("analyze", DATA, "--assumptions", ASSUMPTIONS, "--methods", "paid-chain-ladder"))
                .contains("1,288.73", "633,642.13");
    }

    @Test
    void writesTheDocumentedColumns() {
        assertThat(Cli.output("analyze", DATA, "--format", "csv"))
                .startsWith(
                        "segment,valuation,method,origin,paid,reported,ultimate,unpaid,ibnr,std_error,status,note\n");
    }

    @Test
    void asOfTakesTheLastValuationByThatDate() {
        assertThat(Fixtures.csv(Cli.output("analyze", DATA, "--as-of", "2010-06-30", "--format", "csv")))
                .extracting(row -> row.get("valuation"))
                .containsOnly("2009-12-31");
    }

    @Test
    void aTableWithNoSegmentIsNamedForItsFile() throws IOException {
        Path file = Files.writeString(folder.resolve("motor.csv"), "origin,valuation,paid\n2013,2013-12-31,1\n");

        assertThat(Cli.output("analyze", file)).startsWith("motor at 2013-12-31");
    }

    @Test
    void badInputPrintsNoResultAndExitsWithTwo() throws IOException {
        Path file = Files.writeString(folder.resolve("bad.csv"), "origin,valuation,paid\n2013,2013-12-31,lots\n");

        Cli result = Cli.run("analyze", DATA, file);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains("bad.csv: row 2, column paid");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--methods=guess", "--as-of=soon", "--format=xml", "--assumptions=absent.yaml", "--nonsense"})
    void badUsageExitsWithTwo(String option) {
        assertThat(Cli.run("analyze", DATA, option).status()).isEqualTo(2);
    }

    @Test
    void aReportIsNeverWrittenOverAnInput(@TempDir Path scratch) throws IOException {
        String table = "origin,valuation,paid\n2013,2013-12-31,1\n";
        Path losses = Files.writeString(scratch.resolve("losses.csv"), table);

        assertThat(List.of(
                        Cli.run("analyze", losses, "--report", losses),
                        Cli.run("backtest", losses, "--as-of=2013-12-31", "--by=pp", "--plot", losses)))
                .allSatisfy(refused -> assertThat(refused.err()).contains("is one of the files to read"));
        assertThat(losses).hasContent(table);
    }
}
