package dev.reservewatch.actuarial.development;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.run.BenchmarkWorking;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CredibilityTest {

    private static final String TYPED =
            "benchmark: {name: peers, paid: {factors: {12: 2.0}, spread: {12: 0.1}, noise: {12: 0.2}}}";
    private static final String LONG =
            "benchmark: {paid: {toUltimate: {12: 4, 24: 2, 36: 1.25, 48: 1.1}, lossRatio: 0.8}}";

    /** The ultimate of an origin is 340 / 1.5, so σ² is 0.2² × 0.5 × 226.67 = 4.5333, and the weight 0.01 / (0.01 + 0.045333). */
    @Test
    void oneRatioIsTakenToBeAsNoisyAsIsUsual() {
        Run run = run(Sketch.paid("2011: 100 240", "2012: 100"), TYPED);

        BenchmarkWorking.Row row = run.working().paid().benchmark().factors().get(0);
        assertThat(row.own()).isEqualTo(2.4);
        assertThat(row.benchmark()).isEqualTo(2.0);
        assertThat(row.weight()).isCloseTo(0.180723, within(1e-6));
        assertThat(ultimate(run, "2012")).isCloseTo(207.2289, within(1e-4));
        assertThat(run.indication("paid-chain-ladder").total().note())
                .contains("the benchmark peers, which has a weight of 81.9%");
    }

    /** The usual σ² is 4.32 and the squares are 32. Noisiness is (32 / 4.32 + 2) / 3, so σ² is 19.698 on a volume of 200. */
    @Test
    void scatteredRatiosCountForLess() {
        Run run = run(Sketch.paid("2010: 100 180 180", "2011: 100 260", "2012: 100"), TYPED, "tail: {method: none}");

        assertThat(run.working().paid().benchmark().factors()).singleElement().satisfies(row -> {
            assertThat(row.weight()).isCloseTo(0.01 / (0.01 + 19.698 / 200), within(1e-5));
            assertThat(row.result()).isCloseTo(2.018435, within(1e-5));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e3, 1e9})
    void theWeightsDoNotDependOnTheUnitOfMoney(double unit) {
        List<Cell> cells = new Synthetic(2015, 6, 1e6, 0.3, 0.3).cells(new Random(3), Synthetic.Trouble.NONE);
        List<Cell> scaled = cells.stream()
                .flatMap(cell -> cell.amounts().entrySet().stream()
                        .map(amount -> Cell.of(
                                cell.origin(),
                                cell.valuation(),
                                amount.getKey(),
                                amount.getValue().multiply(BigDecimal.valueOf(unit)))))
                .toList();

        assertThat(Runs.latest(Experience.of(scaled), LONG)
                                .indication("selected")
                                .total()
                                .ultimate()
                        / unit)
                .isCloseTo(
                        Runs.latest(Experience.of(cells), LONG)
                                .indication("selected")
                                .total()
                                .ultimate(),
                        withinPercentage(1e-6));
    }

    @Test
    void anActuaryFixesAWeightForAllAgesOrForOne() {
        Sketch book = Sketch.paid("2010: 100 300 330", "2011: 100 300", "2012: 100");

        Run run = run(book, LONG, "credibility: {weight: 0.5, weights: {24: 1, 60: 0.2}}");

        assertThat(ultimate(run, "2012")).isCloseTo(100 * 2.5 * 1.1 * 1.25, within(1e-9));
        assertThat(run.indication("paid-chain-ladder").total().note())
                .contains("The weights fixed for 60 months are not used");
    }

    @Test
    void allTheWeightOnTheSegmentGivesItsOwnFigures() {
        Experience book =
                Experience.of(new Synthetic(2015, 4, 1e6, 0.3, 0.1).cells(new Random(4), Synthetic.Trouble.NONE));

        Run own = Runs.latest(book, LONG, "credibility: {weight: 1, tail: 1}");

        for (String method : List.of("paid-chain-ladder", "paid-cape-cod", "paid-bf", "selected")) {
            assertThat(own.indication(method).total().ultimate())
                    .as(method)
                    .isCloseTo(Runs.latest(book).indication(method).total().ultimate(), withinPercentage(1e-9));
        }
    }

    @Test
    void aFactorOrATailThatTheActuaryGivesIsNotBlended() {
        Run run = run(
                Sketch.paid("2011: 100 240", "2012: 100"),
                LONG,
                "development: {factors: {12: 3}}",
                "tail: {method: constant, factor: 1.5}");

        assertThat(ultimate(run, "2012")).isCloseTo(450, within(1e-9));
    }

    /** A quarter of the premium is used up, against half a year for the benchmark: (100 + 0.8 × 500) / 750 of 1,000. */
    @Test
    void oneDiagonalTakesItsPatternAndMostOfItsLossRatioFromTheBenchmark() {
        Run run = run(Sketch.paid("2012: 100").premium(1000), LONG);

        assertThat(ultimate(run, "2012")).isCloseTo(400, within(1e-9));
        for (String method : List.of("paid-cape-cod", "paid-bf")) {
            assertThat(run.indication(method).total().ultimate()).isCloseTo(100 + 0.75 * 2000 / 3, within(1e-9));
        }
        assertThat(run.indication("selected").total().ultimate()).isCloseTo(0.25 * 400 + 0.75 * 600, within(1e-9));
        assertThat(run.indication("selected").total().notes())
                .extracting(Note::kind)
                .contains(Note.Kind.GUESS);
        assertThat(run.working().paid().benchmark().factors())
                .extracting(BenchmarkWorking.Row::result)
                .containsExactly(2.0, 1.6, 1.25 / 1.1);
    }

    @Test
    void aNewBookWithNoLossesYetStillHasAReserve() {
        assertThat(run(Sketch.paid("2012: 0").premium(1000), LONG)
                        .indication("selected")
                        .total()
                        .unpaid())
                .isCloseTo(0.75 * 0.75 * 1600 / 3, within(1e-9));
    }

    @Test
    void agesPastTheBenchmarkAreTheSegmentsOwn() {
        Run run = run(Sketch.paid("2010: 100 200 260", "2011: 100 200", "2012: 100"), TYPED, "tail: {method: none}");

        assertThat(ultimate(run, "2011")).isCloseTo(260, within(1e-9));
    }

    @Test
    void aSteadyBookOfAnotherKindKeepsItsOwnFactorsAndSaysSo() {
        Experience quick =
                Experience.of(new Synthetic(2010, 10, 1e6, 0.7, 0.03).cells(new Random(5), Synthetic.Trouble.NONE));
        String slow =
                "benchmark: {paid: {factors: {12: 4, 24: 2, 36: 1.5, 48: 1.3, 60: 1.2, 72: 1.1, 84: 1.1, 96: 1.05, 108: 1.05}, tail: 1.2}}";

        Line leaning = Runs.latest(quick, slow).indication("paid-chain-ladder").total();

        assertThat(leaning.unpaid())
                .isCloseTo(
                        Runs.latest(quick)
                                .indication("paid-chain-ladder")
                                .total()
                                .unpaid(),
                        withinPercentage(15));
        assertThat(leaning.note()).contains("may not suit it");
    }

    @Test
    void aBenchmarkThatKnowsOfLaterLossesSaysSo() {
        Benchmark typed = Settings.of(TYPED).paid().benchmark();
        Benchmark later = new Benchmark(null, null, LocalDate.of(2013, 12, 31), 5, 12, typed.paid(), null);

        Run run = Sketch.paid("2012: 100").run(Assumptions.DEFAULT.withBenchmark(later));

        assertThat(run.indication("selected").total().note()).contains("knows of losses to 2013-12-31");
    }

    /** Each book's true factor is drawn about the benchmark's, as the model has it. */
    @Test
    void theBlendIsNearerTheTruthThanEitherOfItsParts() {
        Random random = new Random(6);
        double[] squares = new double[3];
        for (int book = 0; book < 400; book++) {
            double truth = 2 + 0.1 * random.nextGaussian();
            String[] rows = IntStream.range(0, 4)
                    .mapToObj(i -> (2010 + i) + ": 100 " + 100 * (truth + 0.2 * random.nextGaussian()))
                    .toArray(String[]::new);
            Experience data = Sketch.paid(rows).experience();
            Blend blend = new Study(Snapshot.of(data, data.valuations().last()), Settings.of(TYPED))
                    .development(Basis.PAID)
                    .orThrow()
                    .selection()
                    .ratios()
                    .blend(0)
                    .orElseThrow();
            squares[0] += Math.pow(blend.result() - truth, 2);
            squares[1] += Math.pow(blend.own() - truth, 2);
            squares[2] += Math.pow(blend.benchmark() - truth, 2);
        }
        // With the variances known, it would be half of each.
        assertThat(squares[0]).isLessThan(0.7 * squares[1]).isLessThan(0.7 * squares[2]);
    }

    private static Run run(Sketch book, String... yaml) {
        return Runs.latest(book.experience(), yaml);
    }

    private static double ultimate(Run run, String origin) {
        return run.indication("paid-chain-ladder").line(origin).ultimate();
    }
}
