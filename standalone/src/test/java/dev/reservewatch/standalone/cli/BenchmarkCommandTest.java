package dev.reservewatch.standalone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkCommandTest {

    private static final Path BOOK = Fixtures.example("synthetic-book", "data.csv");
    private static final Path TAGS = Fixtures.example("synthetic-book", "assumptions.yaml");

    @TempDir
    Path folder;

    /** The group's factors are 2 and 1.5, and its booked tail is 1.1. */
    @Test
    void whatItWritesGivesANewSegmentItsReserve() throws IOException {
        Path group = Files.writeString(folder.resolve("group.csv"), """
                origin,valuation,paid,booked
                2010,2010-12-31,100,330
                2010,2011-12-31,200,330
                2010,2012-12-31,300,330
                """);
        Path fresh = Files.writeString(folder.resolve("new.csv"), "origin,valuation,paid\n2024,2024-12-31,10\n");

        Path benchmark = Files.writeString(folder.resolve("benchmark.yaml"), Cli.output("benchmark", group));

        assertThat(Fixtures.csv(
                        Cli.output("analyze", fresh, "--assumptions", benchmark, "--methods=selected", "--format=csv")))
                .hasSize(2)
                .allSatisfy(
                        row -> assertThat(Double.valueOf(row.get("ultimate"))).isCloseTo(33, within(1e-9)));
    }

    @Test
    void laterDataInTheFileChangesNothing() throws IOException {
        List<String> lines = Files.readAllLines(BOOK);
        Path cut = Files.write(
                folder.resolve("cut.csv"),
                lines.stream()
                        .filter(line -> !line.matches(".*,202[3-5]-12-31,.*"))
                        .toList());

        assertThat(Cli.output("benchmark", BOOK, "--as-of=2023-06-30"))
                .contains("asOf: 2022-12-31")
                .isEqualTo(Cli.output("benchmark", cut));
    }

    @Test
    void aTagPicksItsSegments() {
        assertThat(Cli.output("benchmark", BOOK, "--assumptions", TAGS, "--tag=line=auto"))
                .contains("segments: 3");
        assertThat(Cli.run("benchmark", BOOK, "--class=auto")).satisfies(refused -> {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("no segment has that class");
        });
    }

    @Test
    void aDateBeforeAnyRatioIsRefused() {
        Cli refused = Cli.run("benchmark", BOOK, "--as-of=2016-12-31");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("nothing to make a benchmark from");
    }

    @ParameterizedTest
    @CsvSource({
        "comauto, us-commercial-auto",
        "medmal, us-medical-malpractice",
        "othliab, us-other-liability",
        "ppauto, us-private-auto",
        "prodliab, us-product-liability",
        "wkcomp, us-workers-comp"
    })
    void theManualsCommandMakesEachBuiltInBenchmark(String line, String name) {
        Benchmark builtIn = Fixtures.assumptions("benchmark: " + name).paid().benchmark();

        String made = Cli.output(
                "benchmark",
                CasDatabase.file(line),
                "--as-of=1997-12-31",
                "--name",
                name,
                "--source",
                builtIn.source());

        assertThat(Fixtures.assumptions(made).paid().benchmark()).isEqualTo(builtIn);
    }
}
