package dev.reservewatch.actuarial.selected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.backtest.RangeScore;
import dev.reservewatch.actuarial.backtest.RangeTrial;
import dev.reservewatch.actuarial.backtest.RunOff;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.QuarterlyBook;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunRanges;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectedRangeTest {

    private static final Experience BOOK =
            Experience.of(new Synthetic(2010, 10, 1e6, 0.35, 0.1).cells(new Random(1), Synthetic.Trouble.NONE));

    /**
     * The factors are 2, 1.25 and 1, and the tail 1.1, so 325 is unpaid, of which 125 is in the tail. The first ratios
     * miss by 20, 20, 0 and 0, which gives 800 × 4/3 over payments of 550. Only chain ladder answers.
     */
    @Test
    void theSourcesOfErrorAreWorkedByHand() {
        Sketch book = Sketch.paid(
                "2010: 100 180 225 225 225",
                "2011: 100 220 275 275",
                "2012: 100 200 250",
                "2013: 100 200",
                "2014: 100");

        Uncertainty total = range(book.experience(), "tail: {method: constant, factor: 1.1}")
                .total();

        double unpaid = 1250 * 1.1 - 1050;
        double noise = 0.8 * Math.sqrt(800 * 4.0 / 3 / 550 * unpaid);
        assertThat(total.unpaid()).isCloseTo(unpaid, within(1e-9));
        assertThat(total.common()).isCloseTo(0.11 * unpaid, within(1e-9));
        assertThat(total.model()).isCloseTo(1.25 * 0.15 * unpaid, within(1e-9));
        assertThat(total.noise()).isCloseTo(noise, within(1e-9));
        assertThat(total.tail()).isCloseTo(0.4 * 125, within(1e-9));
        assertThat(total.scale())
                .isCloseTo(
                        1.15 * 1.5 * Math.sqrt(35.75 * 35.75 + 60.9375 * 60.9375 + noise * noise + 50 * 50),
                        within(1e-9));
    }

    @Test
    void itIsCentredOnTheActuarysOwnSelectionAndWiderTheFurtherThatIsFromTheMethods() {
        String override = "selected: {overrides: [{origin: '2019', unpaid: 2000000, reason: A large claim}]}";
        Run run = Runs.latest(BOOK, override);

        Ranges ranges = RunRanges.of(run, "selected", false, Horizon.ULTIMATE)
                .orElseThrow()
                .orThrow();

        assertThat(ranges.cohorts().get(Origin.year(2019)).at(0.5)).isCloseTo(2e6, within(1e-6));
        assertThat(ranges.total().orElseThrow().at(0.5))
                .isCloseTo(run.indication("selected").total().unpaid(), within(1e-6));
        assertThat(range(BOOK, override).total().model()).isGreaterThan(1e6);
        assertThat(range(BOOK).total().model()).isLessThan(1e5);
    }

    @Test
    void thePriorRowHasARangeAndAddsToTheTotals() {
        SelectedRange range = range(Examples.data("all-prior-medium"));

        Uncertainty row = range.cohorts().values().iterator().next();
        assertThat(range.cohorts().keySet()).first().isInstanceOf(AllPrior.class);
        assertThat(row.tail()).isPositive().isCloseTo(0.4 * row.unpaid(), within(1e-9));
        assertThat(range.total().tail())
                .isCloseTo(
                        range.cohorts().values().stream()
                                .mapToDouble(Uncertainty::tail)
                                .sum(),
                        within(1e-6));
    }

    @Test
    void oneYearIsNarrowerUnlessAllIsPaidInIt() {
        Sketch quick = Sketch.paid("2010: 100 200 200 200", "2011: 100 190 190", "2012: 100 210", "2013: 100");

        assertThat(range(BOOK).total().oneYearShare()).isEqualTo(0.7);
        assertThat(range(quick.experience(), "tail: {method: none}").total().oneYearShare())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void theAssumptionsScaleIt() {
        Uncertainty scaled = range(BOOK, "range: {scale: 2, oneYearScale: 0.5}").total();

        assertThat(scaled.scale()).isCloseTo(2 * range(BOOK).total().scale(), withinPercentage(1e-9));
        assertThat(scaled.oneYearShare()).isEqualTo(0.35);
    }

    @Test
    void betweenYearEndsTheLiabilitysRangeIsOfTheEarnedPart() {
        QuarterlyBook book = new QuarterlyBook(0.05, true, QuarterlyBook.Premium.EARNED_TO_DATE, 18);
        LocalDate june = LocalDate.of(2025, 6, 30);
        Run run = Run.of(book.experience(), june, Assumptions.DEFAULT);

        assertThat(RunRanges.selected(run.study()).orThrow().total().unpaid())
                .isCloseTo(book.unpaid(june), withinPercentage(1));
        assertThat(RunRanges.of(run, "selected", false, Horizon.ULTIMATE)
                        .orElseThrow()
                        .orThrow()
                        .total()
                        .orElseThrow()
                        .at(0.5))
                .isCloseTo(run.indication("selected").total().unpaid(), within(1e-6));
        assertThat(RunRanges.of(run, "paid-mack", true, Horizon.ULTIMATE)
                        .orElseThrow()
                        .orThrow()
                        .total())
                .isEmpty();
    }

    @Test
    void aYoungBookWithNothingToGoByHasNoRange() {
        Experience young = Sketch.paid("2011: 100 240", "2012: 100").experience();

        assertThat(RunRanges.selected(Runs.latest(young).study()).whyDeclined()).contains("Give a benchmark");
        assertThat(range(young, "benchmark: {paid: {toUltimate: {12: 4, 24: 2}}}")
                        .notes())
                .extracting(Note::kind)
                .containsExactly(Note.Kind.GUESS);
    }

    /** These books have noise and nothing else, so the range must hold at least as often as it says. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5})
    void itHoldsOnSimulatedBooks(double noise) {
        Random random = new Random(2);
        LocalDate date = LocalDate.of(2009, 12, 31);
        List<RangeTrial> trials = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            Experience data =
                    Experience.of(new Synthetic(2000, 20, 1e6, 0.35, noise).cells(random, Synthetic.Trouble.NONE));
            trials.add(new RunOff("book", data, new Study(Snapshot.of(data, date), Assumptions.DEFAULT))
                    .ranges(List.of(Methods.SELECTED))
                    .get(0));
        }
        assertThat(RangeScore.of(trials).coverage()).isGreaterThanOrEqualTo(0.9);
    }

    private static SelectedRange range(Experience data, String... yaml) {
        return RunRanges.selected(Runs.latest(data, yaml).study()).orThrow();
    }
}
