package dev.reservewatch.actuarial.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.development.BenchmarkPattern;
import dev.reservewatch.actuarial.reference.LaggedBook;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Basis;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A benchmark of one grain on a book of another, where both follow one known lag. */
class GrainsTest {

    private static final LocalDate END = LocalDate.of(2020, 12, 31);
    private static final double LAG = 20;

    @ParameterizedTest
    @CsvSource({
        // The benchmark's origins and step, the new book's, its valuation, and the miss allowed in percent.
        "12, 12, 12, 12, 2021-12-31, 1",
        "12, 12, 12,  3, 2021-06-30, 2",
        "12, 12, 12, 12, 2022-06-30, 2",
        "12, 12,  3,  3, 2021-03-31, 5",
        "12, 12,  3,  3, 2022-09-30, 2",
        "12, 12,  3, 12, 2022-12-31, 2",
        "12, 12,  1,  1, 2021-07-31, 5",
        "12,  3, 12, 12, 2022-12-31, 1",
        " 3,  3, 12, 12, 2021-12-31, 1",
        " 3,  3, 12,  3, 2021-09-30, 1",
        " 1,  1,  6,  6, 2021-06-30, 1",
        " 3, 12, 12, 12, 2021-12-31, 1"
    })
    void aNewBookGetsItsTrueReserve(
            int ofBenchmark, int benchmarkStep, int months, int step, LocalDate valuation, double miss) {
        Benchmark benchmark = benchmark(new LaggedBook(2009, ofBenchmark, benchmarkStep, LAG));
        LaggedBook book = new LaggedBook(2021, months, step, LAG);

        Run run = Run.of(book.until(valuation), valuation, Assumptions.DEFAULT.withBenchmark(benchmark));

        assertThat(run.earned())
                .filteredOn(indication -> Set.of("selected", "paid-chain-ladder", "reported-chain-ladder")
                        .contains(indication.method()))
                .hasSize(3)
                .allSatisfy(indication -> assertThat(indication.total().unpaid())
                        .as(indication.method())
                        .isCloseTo(book.unpaid(valuation), withinPercentage(miss)));
    }

    @Test
    void fourQuartersAddUpToTheBenchmarksYear() {
        Benchmark typed = Settings.of(
                        "benchmark: {reported: {toUltimate: {12: 1.6, 24: 1.1, 36: 0.97, 48: 0.99, 60: 1.02}}}")
                .reported()
                .benchmark();
        BenchmarkPattern quarters =
                BenchmarkPattern.of(typed, Basis.REPORTED, 3).orElseThrow();

        typed.reported()
                .toUltimate()
                .forEach((age, factor) -> assertThat(IntStream.of(0, 3, 6, 9)
                                .mapToDouble(younger -> quarters.share(age - younger))
                                .average()
                                .orElseThrow())
                        .isCloseTo(1 / factor, within(1e-9)));
    }

    @Test
    void segmentsOfSeveralGrainsAreAddedUpToTheCoarsest() {
        Benchmark yearly = benchmark(new LaggedBook(2011, 12, 12, LAG));

        Benchmark mixed = benchmark(
                new LaggedBook(2011, 12, 12, LAG), new LaggedBook(2011, 3, 3, LAG), new LaggedBook(2011, 1, 1, LAG));

        assertThat(mixed.segments()).isEqualTo(3);
        assertThat(mixed.paid().factors()).isEqualTo(yearly.paid().factors());
    }

    private static Benchmark benchmark(LaggedBook... books) {
        return Group.of(
                        Stream.of(books)
                                .map(book -> Member.of(book.toString(), book.until(END), END, 1)
                                        .orElseThrow())
                                .toList(),
                        null,
                        null)
                .orThrow()
                .benchmark();
    }
}
