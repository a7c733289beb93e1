package dev.reservewatch.formats.assumptions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.reference.Fixtures;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarksTest {

    private static final LocalDate DATE = LocalDate.of(2020, 12, 31);

    @Test
    void noneAppliesUnlessItIsChosen() {
        assertThat(Fixtures.assumptions("class: us-workers-comp").paid().benchmark())
                .isNull();
    }

    @Test
    void eachBuiltInOneHasItsCreditAndVintage() {
        assertThat(Benchmarks.BUILT_IN).hasSize(6).allSatisfy(name -> {
            Benchmark benchmark =
                    Fixtures.assumptions("benchmark: " + name).reported().benchmark();
            assertThat(benchmark.name()).isEqualTo(name);
            assertThat(benchmark.source()).contains("Meyers", "Shi");
            assertThat(benchmark.asOf()).hasToString("1997-12-31");
        });
    }

    /** Stored runs name them, and must recompute to the bit. */
    @Test
    void theBuiltInOnesNeverChange() {
        String all = Benchmarks.BUILT_IN.stream()
                .map(name -> Benchmarks.inFull(TextNode.valueOf(name)).toString())
                .collect(joining());

        assertThat(Sha256.of(all)).isEqualTo("ed82c0965287ab2ed77442d2c4e6952744c39dd46dccb481c3ab6304b308c2e7");
    }

    @Test
    void oneThatIsWrittenOutReadsBackTheSame() {
        Benchmark benchmark = Benchmarks.named("us-private-auto");

        assertThat(Fixtures.assumptions(Benchmarks.yaml(benchmark)).paid().benchmark())
                .isEqualTo(benchmark);
    }

    @Test
    void aLaterBenchmarkReplacesTheOneBelowWhole() {
        Assumptions read =
                Fixtures.assumptions("benchmark: us-private-auto", "benchmark: {paid: {toUltimate: {12: 2}}}");

        assertThat(read.reported().benchmark().reported()).isNull();
        assertThat(read.paid().benchmark().name()).isNull();
    }

    @Test
    void oneBasisCanGoWithout() {
        Assumptions read = Fixtures.assumptions("benchmark: us-private-auto\nreported: {benchmark: null}");

        assertThat(read.paid().benchmark()).isNotNull();
        assertThat(read.reported().benchmark()).isNull();
    }

    @Test
    void aLayerTakesItsSourcesClassAndNotItsBenchmark() {
        AssumptionHistory history = new AssumptionHistory(AssumptionsReader.read("""
                benchmark: us-other-liability
                ---
                segment: liability
                class: casualty
                layers: {top: {attachment: 100, limit: 100}}
                """.getBytes(UTF_8)));

        assertThat(history.at("liability", DATE).reported().benchmark()).isNotNull();
        assertThat(history.at("liability :: top", DATE).reported().benchmark()).isNull();
        assertThat(history.at("liability :: top", DATE).labels()).containsEntry("class", "casualty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            benchmark: us-auto                                                  | "us-auto" is not built in
            'benchmark: {name: empty}'                                          | needs a paid or a reported pattern
            'benchmark: {paid: {tail: 1.1}}'                                    | benchmark.paid: give either factors
            'benchmark: {paid: {toUltimate: {12: 2}, tail: 1.1}}'               | give either factors
            'benchmark: {paid: {factors: {12: 2, 24: 1.5, 48: 1.1}}}'           | evenly spaced
            'benchmark: {paid: {factors: {24: 2}}}'                             | the first age must be 12 months or less
            'benchmark: {paid: {factors: {12: 0}}}'                             | each of factors must be from
            'benchmark: {paid: {factors: {12: 2}, spread: {24: 0.1}}}'          | spread is given for 24 months
            'benchmark: {paid: {factors: {12: 2}, lossRatio: 70}}'              | a fraction such as 0.70
            'benchmark: {originMonths: 3, paid: {factors: {12: 2, 24: 1.5}}}'   | do not divide origins of 3 months
            'benchmark: {factors: {12: 2}}'                                     | benchmark
            'credibility: {weight: 50}'                                         | weight must be from 0 to 1
            reservingClass: motor                                               | unknown key
            """)
    void refusesByName(String document, String message) {
        assertThatThrownBy(() -> Fixtures.assumptions(document))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
