package dev.reservewatch.actuarial.selected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.alert.BookedStanding;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.benchmark.Group;
import dev.reservewatch.actuarial.benchmark.Member;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** New, young and empty books, where a benchmark or the books themselves are all that there is to go by. */
class YoungBookTest {
    private static final String BENCHMARK =
            "benchmark: {paid: {toUltimate: {12: 4, 24: 2, 36: 1.25, 48: 1}, lossRatio: 0.6}}";

    /** A quarter has developed, so its own zero weighs 250 against 500: a loss ratio of 0.4, on the three quarters to come. */
    @Test
    void withNoLossesYetCapeCodHasTheUndevelopedShareOfTheWeight() {
        Experience empty = book("2024,2024-12-31,0,,1000");

        assertThat(unpaid(empty, BENCHMARK)).isCloseTo(0.75 * 300, within(1e-9));
        assertThat(unpaid(empty, BENCHMARK, "expectedLossRatio: 0.8")).isCloseTo(0.75 * 600, within(1e-9));
        assertThat(range(empty, "expectedLossRatio: 0").whyDeclined()).contains("premium and no losses");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 600, 2000})
    void whatIsBookedHasNoPartInTheSelection(int booked) {
        Experience young = book("2024,2024-12-31,150," + booked + ",1000");

        assertThat(unpaid(young, BENCHMARK)).isCloseTo(450, within(1e-9));
        assertThat(BookedStanding.whyNone(Runs.latest(young).study()))
                .get()
                .asString()
                .contains("too young");
    }

    @Test
    void aBenchmarkOfYoungBooksHasNoTailAndSaysSo() {
        Experience young = book("2023,2023-12-31,150,,1000", "2023,2024-12-31,300,,1000", "2024,2024-12-31,150,,1000");

        Benchmark made = Group.of(
                        Member.of("x", young, LocalDate.MAX, 1).stream().toList(), null, null)
                .orThrow()
                .benchmark();
        Run run = Run.of(young, LocalDate.of(2024, 12, 31), Assumptions.DEFAULT.withBenchmark(made));

        assertThat(made.paid().tail()).isNull();
        assertThat(made.paid().lossRatio()).isNull();
        assertThat(run.indication("selected").total().note()).contains("ends at 24 months with no tail");
        assertThat(RunRanges.selected(run.study()).isMade()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"factors: {1: 2.4, 2: 1.4}|months, not years", "toUltimate: {12: 0.2, 24: 0.5}|not shares"})
    void aLikelySlipIsRefused(String pattern, String cause) {
        assertThatThrownBy(() -> unpaid(book("2024,2024-12-31,150,,1000"), "benchmark: {paid: {" + pattern + "}}"))
                .hasStackTraceContaining(cause);
    }

    @Test
    void noPercentileMeansANegativeUltimate() {
        SelectedRange range = range(book("2024,2024-12-31,150,,1000"), BENCHMARK, "range: {scale: 10}")
                .orThrow();

        assertThat(range.total().range(Horizon.ULTIMATE).at(0.0001)).isBetween(-150.0, 0.0);
    }

    @Test
    void aBookedReserveThatCannotBeCheckedSaysWhy() {
        Experience wholeYear =
                book("2024,2024-12-31,150,600,1000", "2024,2025-06-30,225,600,1000", "2025,2025-06-30,40,600,1000");
        Experience withHole =
                book("2023,2023-12-31,150,,1000", "2023,2024-12-31,300,,1000", "2024,2024-12-31,150,600,1000");

        assertThat(BookedStanding.whyNone(Runs.latest(wholeYear, BENCHMARK, "premiumBasis: whole-origin")
                        .study()))
                .get()
                .asString()
                .contains("booked for its whole period");
        assertThat(BookedStanding.whyNone(Runs.latest(withHole, BENCHMARK).study()))
                .get()
                .asString()
                .contains("not known for 2023");
    }

    /** Each row is an origin, a valuation, and the paid, booked and premium. */
    private static Experience book(String... rows) {
        List<Measure> measures = List.of(Measure.PAID, Measure.BOOKED, Measure.PREMIUM);
        return Experience.of(Stream.of(rows)
                .map(row -> row.split(",", -1))
                .flatMap(row -> IntStream.range(0, 3)
                        .filter(i -> !row[i + 2].isEmpty())
                        .mapToObj(i -> Cell.of(
                                Origin.parse(row[0]),
                                LocalDate.parse(row[1]),
                                measures.get(i),
                                new BigDecimal(row[i + 2]))))
                .toList());
    }

    private static double unpaid(Experience data, String... yaml) {
        return Runs.latest(data, yaml).indication("selected").total().unpaid();
    }

    private static Outcome<SelectedRange> range(Experience data, String... yaml) {
        return RunRanges.selected(Runs.latest(data, yaml).study());
    }
}
