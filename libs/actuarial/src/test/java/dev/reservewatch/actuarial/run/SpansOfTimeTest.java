package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.method.Benktander;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One book with no noise, cut at several grains of origin and of valuation. */
class SpansOfTimeTest {
    private static final Path BOOKS = Sources.ROOT.resolve("libs/actuarial/src/test/resources/books");
    private static final int YEARS = 8;

    @ParameterizedTest
    @ValueSource(strings = {"auto", "none", "booked", "bondy"})
    void howOftenABookIsValuedChangesNoAnswer(String tail) {
        Run yearly = run(12, 12, tail);

        compare(yearly, run(12, 3, tail), "valued quarterly", 1e-4);
        compare(yearly, run(12, 1, tail), "valued monthly", 1e-4);
    }

    /** Not quite the same: a short origin shows development to a greater age than its year's average. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "none", "booked", "bondy"})
    void shorterOriginsGiveNearlyTheSameAnswer(String tail) {
        Run yearly = run(12, 12, tail);

        for (int months : new int[] {6, 3, 1}) {
            compare(yearly, run(months, months, tail), "origins of " + months + " months", 3);
        }
        compare(run(3, 12, tail), run(3, 3, tail), "quarters valued yearly or quarterly", 3);
    }

    private static void compare(Run coarse, Run fine, String what, double percent) {
        for (Indication indication : coarse.indications()) {
            Line total = fine.indication(indication.method()).total();
            assertThat(total.unpaid())
                    .as(indication.method() + ", " + what)
                    .isCloseTo(indication.total().unpaid(), withinPercentage(percent));
        }
    }

    /** Six origins of 1,000 each. The last year's factor is 973.9625 / 949.2858, and the oldest stands at 973.9625. */
    @Test
    void bondyRepeatsTheLastYearAtEveryStep() {
        assertThat(CanonicalCsv.segments(Sources.text(BOOKS.resolve("bondy.csv")))
                        .values())
                .hasSize(3)
                .allSatisfy(book -> assertThat(Runs.latest(book, "tail: {method: bondy}")
                                .indication("paid-chain-ladder")
                                .total()
                                .ultimate())
                        .isCloseTo(6 * 973.9625 * 973.9625 / 949.2858, within(0.01)));
    }

    /** The true unpaid is 666. One month has three times the usual losses, so three years hold 38 months' worth. */
    @Test
    void theExpectedLossRatioOfAMonthlyBookComesFromThreeYears() {
        Run run = Runs.latest(CanonicalCsv.experience(Sources.text(BOOKS.resolve("monthly-elr.csv"))));

        assertThat(Runs.steps(run.working(), "paid-bf", Benktander.Steps.class)
                        .derivedLossRatio()
                        .origins())
                .hasSize(36);
        assertThat(run.indication("paid-bf").total().unpaid()).isCloseTo(666 * 38.0 / 36, withinPercentage(0.2));
    }

    @Test
    void theEarlierRulesStillCountOrigins() {
        Experience book = CanonicalCsv.experience(Sources.text(BOOKS.resolve("monthly-elr.csv")));
        Run run = Run.of(book, book.valuations().last(), Assumptions.DEFAULT.withRules(Rules.FIRST));

        assertThat(run.indication("paid-bf").total().unpaid()).isCloseTo(1_101, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exponential", "inverse-power"})
    void aNamedCurveIsFittedToYearsWhenTheStepIsGiven(String tail) {
        Run monthly = Runs.latest(book(12, 1), "tail: {method: " + tail + "}", "development: {step: 12}");

        compare(run(12, 12, tail), monthly, "valued monthly", 1e-4);
    }

    private static Run run(int originMonths, int step, String tail) {
        return Runs.latest(book(originMonths, step), "tail: {method: " + tail + "}");
    }

    /** Each month earns 100, at a loss ratio that differs by year, so that it matters which origins a default reads. */
    private static Experience book(int originMonths, int step) {
        List<Cell> cells = new ArrayList<>();
        Origin first = new Origin(2000 * 12, originMonths);
        for (int age = step; age <= 12 * YEARS; age += step) {
            int month = first.monthAtAge(age);
            for (Origin origin = first; origin.firstMonth() <= month; origin = origin.plus(1)) {
                double monthly = 60 + 5 * (origin.firstMonth() / 12 % 4);
                cells.add(new Cell(
                        origin,
                        Months.lastDay(month),
                        Map.of(
                                Measure.PAID, BigDecimal.valueOf(monthly * emerged(origin, month, 24)),
                                Measure.REPORTED, BigDecimal.valueOf(monthly * emerged(origin, month, 14)),
                                Measure.BOOKED, BigDecimal.valueOf(monthly * originMonths),
                                Measure.PREMIUM, BigDecimal.valueOf(100L * originMonths))));
            }
        }
        return Experience.of(cells);
    }

    /** How many months' worth of losses have emerged, each after an exponential lag of that mean. */
    private static double emerged(Origin origin, int month, double lag) {
        return IntStream.range(0, Math.min(origin.months(), origin.ageAt(month)))
                .mapToDouble(i -> -Math.expm1(-(origin.ageAt(month) - i - 0.5) / lag))
                .sum();
    }
}
