package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.reference.KnownBooks;
import dev.reservewatch.actuarial.reference.QuarterlyBook;
import dev.reservewatch.actuarial.reference.QuarterlyBook.Premium;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EarnedIndicationsTest {
    private static final Offset<Double> EXACT = within(1e-9);

    /** At six months a quarter is paid and 40% is reported. */
    private static final Experience HALF_YEAR = Sketch.ages(6, 6)
            .rows(Measure.PAID, "2024: 100 400", "2025: 110")
            .rows(Measure.REPORTED, "2024: 160 400", "2025: 200")
            .rows(Measure.PREMIUM, "2024: 500 1000", "2025: 500")
            .experience();

    private static final String SIXTY_PERCENT = "{expectedLossRatio: 0.6, tail: {method: none}}";

    static List<QuarterlyBook> books() {
        List<QuarterlyBook> books = new ArrayList<>();
        for (Premium premium : Premium.values()) {
            for (double lag : new double[] {6, 18, 42}) {
                books.add(new QuarterlyBook(0, false, premium, lag));
                for (double growth : new double[] {0.1, 0.25}) {
                    books.add(new QuarterlyBook(growth, false, premium, lag));
                    books.add(new QuarterlyBook(growth, true, premium, lag));
                }
            }
        }
        return books;
    }

    @ParameterizedTest
    @MethodSource("books")
    void theSelectedReserveIsRightAtEachQuarter(QuarterlyBook book) {
        Experience data = book.experience();
        for (LocalDate quarter : data.valuations().tailSet(LocalDate.of(2025, 3, 31), true)) {
            Run run = Run.of(data, quarter, Assumptions.DEFAULT, List.of(Methods.SELECTED));

            assertThat(run.reserves().get(0).total().unpaid())
                    .as("at %s", quarter)
                    .isCloseTo(book.unpaid(quarter), withinPercentage(3));
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 22.9%, true", "false, 25.0%, false"})
    void growthThroughTheYearIsAGuessWhereOnlyTheLossesShowIt(boolean smooth, String share, boolean guessed) {
        Experience data = new QuarterlyBook(0.25, smooth, Premium.WHOLE_ONCE, 6).experience();

        Indication earned = Run.of(data, LocalDate.of(2025, 3, 31), Assumptions.DEFAULT, List.of(Methods.SELECTED))
                .earned()
                .get(0);

        // (1.25 ^ 0.25 - 1) / 0.25 is 22.9%.
        assertThat(earned.line("2025").note()).contains(share);
        assertThat(earned.total().notes().stream()
                        .anyMatch(note ->
                                note.kind() == Note.Kind.GUESS && note.text().contains("steadily")))
                .isEqualTo(guessed);
    }

    @Test
    void theFirstQuarterLeavesOutTheNineMonthsToCome() {
        Run run = Runs.latest(KnownBooks.experience("first-quarter"));

        assertThat(earned(run, "selected").total().unpaid()).isCloseTo(1_102_158, withinPercentage(0.5));
        assertThat(run.indication("selected").total().unpaid()).isCloseTo(1_840_882, withinPercentage(0.5));
        assertThat(earned(run, "selected").total().note())
                .contains("only the earned part")
                .doesNotContain("unearned");
        assertThat(earned(run, "selected").line("2025").note())
                .contains("25.0%")
                .doesNotContain("covers all");
    }

    @ParameterizedTest
    @CsvSource({
        "paid-chain-ladder,     220", // 110 / 25% × 50%
        "reported-chain-ladder, 250", // 200 / 40% × 50%
        "paid-bf,               260", // 110 + 600 × (50% - 25%)
        "reported-bf,           260", // 200 + 600 × (50% - 40%)
        "expected-loss,         300"
    })
    void eachMethodIsAsIfTheOriginEndedAtTheValuation(String method, double ultimate) {
        Indication earned = earned(Runs.latest(HALF_YEAR, SIXTY_PERCENT), method);

        assertThat(earned.line("2025").ultimate()).isCloseTo(ultimate, EXACT);
        assertThat(earned.total().ultimate()).isCloseTo(earned.line("2024").ultimate() + ultimate, EXACT);
    }

    @Test
    void aSelectionTiesWithTheMethodsThatItWeighs() {
        Run run = Runs.latest(
                HALF_YEAR,
                SIXTY_PERCENT,
                "selected: {weights: [{methods: {paid-chain-ladder: 3, expected-loss: 1}, reason: Test}]}");

        assertThat(earned(run, "selected").line("2025").ultimate()).isCloseTo(0.75 * 220 + 0.25 * 300, EXACT);
    }

    /** Reported losses at six months were 60% of ultimate, so BF expects a fall of 60 from the 10 so far. */
    @Test
    void theCutMakesNoRecoveryOfASelection() {
        Experience data = Sketch.ages(6, 6)
                .rows(Measure.PAID, "2024: 100 400", "2025: 5")
                .rows(Measure.REPORTED, "2024: 240 400", "2025: 10")
                .premium(1000)
                .experience();

        Run run = Runs.latest(data, SIXTY_PERCENT, "selected: {weights: [{methods: {reported-bf: 1}, reason: Test}]}");

        assertThat(earned(run, "selected").line("2025").unpaid()).isZero();
        assertThat(earned(run, "selected").total().notes())
                .extracting(Note::kind)
                .contains(Note.Kind.CAP);
    }

    @Property(tries = 150, seed = "7")
    void aThinAndMessyBookHasAnEarnedPartWhereverItHasAWhole(@ForAll long seed) {
        Random random = new Random(seed);
        int last = 2025 * 12 + 2 + 3 * random.nextInt(3);
        double[] amounts = {0, 0, -5, 1, 40, 900};
        Sketch sketch = new Sketch().cell("2025", Months.lastDay(last).toString(), Measure.PAID, random.nextInt(3));
        for (int year = 2025 - random.nextInt(4); year <= 2025; year++) {
            for (int month = year * 12 + 2; month <= last; month += 3) {
                for (Measure measure : List.of(Measure.PAID, Measure.REPORTED, Measure.PREMIUM, Measure.BOOKED)) {
                    if (random.nextInt(4) > 0) {
                        sketch.cell(
                                String.valueOf(year),
                                Months.lastDay(month).toString(),
                                measure,
                                amounts[random.nextInt(amounts.length)]);
                    }
                }
            }
        }

        Run run = sketch.run(Assumptions.DEFAULT);

        assertThat(run.earned())
                .zipSatisfy(
                        run.indications(),
                        (earned, whole) -> assertThat(earned.lines())
                                .extracting(Line::declined)
                                .isEqualTo(whole.lines().stream()
                                        .map(Line::declined)
                                        .toList()));
    }

    @Test
    void onlyAFinishedOriginKeepsItsStandardError() {
        Run run = Runs.latest(KnownBooks.experience("first-quarter"));
        Indication whole = run.indication("paid-mack");
        Indication earned = earned(run, "paid-mack");

        assertThat(whole.total().stdError()).isNotNull();
        assertThat(earned.line("2024")).isEqualTo(whole.line("2024"));
        assertThat(List.of(earned.line("2025"), earned.total())).allSatisfy(line -> {
            assertThat(line.stdError()).isNull();
            assertThat(line.note()).contains("left blank");
        });
    }

    @Test
    void aBookedAmountIsAsStated() {
        Run run = Runs.latest(KnownBooks.experience("booked-q1"));

        assertThat(earned(run, "booked")).isEqualTo(run.indication("booked"));
        assertThat(run.indication("booked").line("2024").ultimate()).isEqualTo(250);
        assertThat(run.indication("booked").line("2024").notes())
                .containsExactly(
                        Note.remark("The amount is as booked after 3 of this origin's 12 months, and is not scaled."));
        assertThat(run.indication("booked").total().note()).doesNotContain("unearned");
        assertThat(Runs.only(
                                Booked.compare(run.study()).origins(),
                                row -> row.origin().equals("2024"))
                        .high())
                .isCloseTo(250, withinPercentage(3));
    }

    @Test
    void aLineStoredWithNoKindsLosesItsNoteOnTheWholePeriod() {
        Run run = Run.of(
                HALF_YEAR,
                LocalDate.of(2025, 6, 30),
                Assumptions.of(Sketch.noTail()).withRules(Rules.FIRST));
        Indication stored = new Indication(
                "paid-bf",
                run.indication("paid-bf").lines().stream()
                        .map(line -> new Line(
                                line.origin(), line.paid(), line.reported(), line.ultimate(), null, line.note()))
                        .toList());

        Line earned = EarnedIndications.of(run.study(), stored).line("2025");

        assertThat(run.reserves()).isEqualTo(run.indications());
        // The two origins develop to 400 and 440, on the same premium.
        assertThat(earned.ultimate()).isCloseTo(110 + 420 * 0.25, EXACT);
        assertThat(earned.note())
                .contains("The premium is taken", "the earned part")
                .doesNotContain("covers all");
    }

    private static Indication earned(Run run, String method) {
        return Runs.only(run.earned(), indication -> indication.method().equals(method));
    }
}
