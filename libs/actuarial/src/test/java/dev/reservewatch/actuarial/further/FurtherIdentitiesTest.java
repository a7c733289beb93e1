package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.drift.ActualVersusExpected;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.growth.Clark;
import dev.reservewatch.actuarial.reference.ClaimsBook;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold between the further methods, chain ladder and the assumptions that they share. */
class FurtherIdentitiesTest {
    private static final Experience BOOK = ClaimsBook.STEADY.simulate(3).data();

    /** Its oldest origin still develops. */
    private static final Experience YOUNG = BOOK.asOf(LocalDate.of(2021, 12, 31));

    static Stream<String> methods() {
        return Further.ALL.stream().map(ReservingMethod::name);
    }

    @ParameterizedTest
    @CsvSource({
        "12, 12, false, none",
        "12, 12, false, auto",
        "12, 3, false, bondy",
        "3, 3, false, none",
        "3, 12, false, none",
        "12, 3, true, none"
    })
    void theGlmAtPowerOneIsChainLadder(int originMonths, int step, boolean stub, String tail) {
        LocalDate end = LocalDate.of(2021, stub ? 9 : 12, stub ? 30 : 31);
        Experience data = Experience.of(new ClaimsBook(originMonths, step, 1, 1, 0.04)
                .simulate(2).data().asOf(end).cells().stream()
                        .filter(cell -> !stub
                                || cell.valuation().getMonthValue() == 12
                                || cell.valuation().equals(end))
                        .toList());

        assertSame(Further.run(data, "tail: {method: " + tail + "}", "paid-glm", "paid-chain-ladder")
                .indications());
    }

    /** Origins differ in size, and in price by 6% a year, but all are handled alike. */
    @ParameterizedTest
    @CsvSource({
        "paid, both, exponential",
        "paid, settlement-rate, linear",
        "reported, both, exponential",
        "reported, case-adequacy, linear"
    })
    void berquistShermanChangesNothingOnASteadyBook(String basis, String adjust, String interpolation) {
        double[] closed = {0.3, 0.6, 0.85, 0.85, 0.97, 1};
        double[] known = {0.8, 0.95, 1, 1, 1, 1};
        double[] paid = {0.1, 0.4, 0.7, 0.75, 0.95, 1};
        double[] held = {0.5, 0.4, 0.25, 0.2, 0.04, 0};
        Sketch book = new Sketch();
        for (int i = 0; i < 6; i++) {
            double claims = 200 + 130 * (i % 3);
            double cost = claims * 50 * Math.pow(1.06, i);
            for (int k = 0; i + k < 6; k++) {
                String origin = String.valueOf(2010 + i);
                String date = (2010 + i + k) + "-12-31";
                book.cell(origin, date, Measure.PAID, cost * paid[k])
                        .cell(origin, date, Measure.REPORTED, cost * (paid[k] + held[k]))
                        .cell(origin, date, Measure.REPORTED_COUNT, claims * known[k])
                        .cell(origin, date, Measure.CLOSED_COUNT, claims * closed[k]);
            }
        }

        Run run = Further.run(
                book.experience(),
                "berquistSherman: {adjust: " + adjust + ", interpolation: " + interpolation + "}",
                basis + "-berquist-sherman",
                basis + "-chain-ladder");

        assertSame(run.indications());
        assertThat(Findings.of(run.study(), List.of()))
                .extracting(Finding::rule)
                .doesNotContain(Rule.SETTLEMENT_SHIFT, Rule.CASE_RESERVE_SHIFT);
    }

    @Test
    void clarkFindsTheCurveThatMadeTheDataFromAnyDates() {
        Sketch book = new Sketch();
        for (int year = 2010; year <= 2015; year++) {
            for (String date : List.of("2010-12-31", "2012-06-30", "2012-12-31", "2014-12-31", "2015-03-31")) {
                int age = Origin.year(year).ageAt(Months.of(LocalDate.parse(date)));
                double mean = age < 12 ? age / 2.0 : age - 6;
                if (age > 0) {
                    book.cell(
                            "" + year,
                            date,
                            Measure.PAID,
                            1_000 * Math.min(1, age / 12.0) * -Math.expm1(-Math.pow(mean / 20, 1.3)));
                }
            }
        }

        Run run = Further.run(
                book.premium(1_250).experience(),
                "{clark: {curve: weibull}, premiumBasis: whole-origin}",
                "paid-clark",
                "paid-clark-cape-cod");

        assertThat(run.indications())
                .allSatisfy(one -> assertThat(one.total().ultimate()).isCloseTo(6_000, within(1e-4)));
        assertThat(Further.steps(run, "paid-clark-cape-cod", Clark.Steps.class).lossRatio())
                .isCloseTo(0.8, within(1e-8));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void noneDependsOnTheUnitOfMoney(String method) {
        Experience inCents = Experience.of(YOUNG.cells().stream()
                .map(cell -> {
                    Map<Measure, BigDecimal> amounts = new HashMap<>(cell.amounts());
                    amounts.replaceAll(
                            (measure, amount) -> measure.label().endsWith("count") ? amount : amount.movePointRight(6));
                    return new Cell(cell.origin(), cell.valuation(), amounts);
                })
                .toList());

        assertThat(total(inCents, "{}", method).ultimate())
                .isCloseTo(1e6 * total(YOUNG, "{}", method).ultimate(), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aTailIsAppliedOrSaidNotToBe(String method) {
        Line plain = total(YOUNG, "{}", method);
        // The case factor has no answer for equal tails.
        String tail = "{tail: {method: constant, factor: 1.1}"
                + (method.equals("case-factor") ? ", reported: {tail: {factor: 1.099}}}" : "}");
        Line tailed = total(YOUNG, tail, method);

        if (method.contains("clark") || method.equals("disposal-rate")) {
            assertThat(tailed.ultimate()).isEqualTo(plain.ultimate());
            assertThat(tailed.note()).contains("no use for the tail");
        } else if (method.equals("paid-incurred-chain") || method.equals("case-factor")) {
            // The oldest origin is treated otherwise once it has a tail.
            assertThat(Further.run(YOUNG, tail, method)
                            .indications()
                            .get(0)
                            .line("2021")
                            .ultimate())
                    .isGreaterThan(1.05
                            * Further.run(YOUNG, "{}", method)
                                    .indications()
                                    .get(0)
                                    .line("2021")
                                    .ultimate());
        } else {
            assertThat(tailed.ultimate()).isCloseTo(1.1 * plain.ultimate(), withinPercentage(1e-7));
        }
    }

    /** A large claim in 2017 moves that origin alone, once its link ratios are out. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "paid-munich",
                "paid-clark",
                "paid-clark-cape-cod",
                "case-outstanding",
                "paid-glm",
                "reported-additive",
                "paid-separation",
                "paid-calendar-trend",
                "frequency-severity"
            })
    void anExcludedOriginMovesNoOther(String method) {
        Experience shocked = Experience.of(YOUNG.cells().stream()
                .map(cell -> {
                    Map<Measure, BigDecimal> amounts = new HashMap<>(cell.amounts());
                    if (cell.origin().equals(Origin.year(2017))
                            && cell.valuation().getYear() > 2017) {
                        Stream.of(Measure.PAID, Measure.REPORTED)
                                .forEach(measure -> amounts.merge(measure, BigDecimal.valueOf(2e6), BigDecimal::add));
                    }
                    return new Cell(cell.origin(), cell.valuation(), amounts);
                })
                .toList());
        ToDoubleBiFunction<Experience, String> newest = (data, settings) -> Further.run(data, settings, method)
                .indications()
                .get(0)
                .line("2021")
                .ultimate();
        String excluded = "development: {exclude: [{origin: 2017}]}";

        assertThat(newest.applyAsDouble(shocked, "{}"))
                .isNotCloseTo(newest.applyAsDouble(YOUNG, "{}"), withinPercentage(1));
        assertThat(newest.applyAsDouble(shocked, excluded))
                .isCloseTo(newest.applyAsDouble(YOUNG, excluded), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void thePriorRowIsInTheTotal(String method) {
        List<Cell> cells = new ArrayList<>(YOUNG.cells());
        for (int k = 0; k < 6; k++) {
            BigDecimal paid = BigDecimal.valueOf(Math.round(9e6 * (1 - Math.pow(0.6, k))));
            cells.add(new Cell(
                    AllPrior.before(Origin.year(2016)),
                    LocalDate.of(2016 + k, 12, 31),
                    Map.of(
                            Measure.PAID,
                            paid,
                            Measure.REPORTED,
                            paid.add(BigDecimal.valueOf(6e6 * Math.pow(0.6, k))))));
        }

        Indication indication = Further.run(
                        Experience.of(cells),
                        "{tail: {method: constant, factor: 1.05}, paid: {tail: {factor: 1.1}}}",
                        method)
                .indications()
                .get(0);

        assertThat(indication.line("prior").unpaid()).isPositive();
        assertThat(indication.total().ultimate())
                .isCloseTo(
                        indication.lines().stream()
                                .limit(7)
                                .mapToDouble(Line::ultimate)
                                .sum(),
                        within(1e-3));
    }

    @Test
    void theyRunOnlyWhenNamedOrWeighted() {
        Function<String, List<String>> further = settings -> Runs.latest(BOOK, settings).indications().stream()
                .map(Indication::method)
                .filter(name -> methods().anyMatch(name::equals))
                .toList();

        assertThat(further.apply("{}")).isEmpty();
        assertThat(
                        further.apply(
                                "{methods: [paid-glm], selected: {weights: [{methods: {paid-munich: 1, disposal-rate: 0}, reason: Why}]}}"))
                .containsExactly("paid-munich", "paid-glm");
    }

    @Test
    void aGuessFollowsItsMethodIntoTheSelection() {
        Run run = Runs.latest(YOUNG, "selected: {weights: [{methods: {paid-clark: 1}, reason: Why}]}");

        assertThat(run.indication("selected").total().ultimate())
                .isEqualTo(run.indication("paid-clark").total().ultimate());
        assertThat(run.indication("selected").total().note()).contains("set clark.maxAge");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "paid-berquist-sherman",
                "disposal-rate",
                "frequency-severity",
                "paid-munich",
                "paid-glm",
                "paid-additive"
            })
    void theAnalysisOfChangeExpectsWhatIsPaid(String method) {
        Assumptions assumptions = Settings.of("tail: {method: none}");
        Study before = new Study(Snapshot.of(BOOK, LocalDate.of(2024, 12, 31)), assumptions);
        Study after = new Study(Snapshot.of(BOOK, ClaimsBook.END), assumptions);
        double expectedPayments = ActualVersusExpected.of(before, after.snapshot(), Basis.PAID)
                .orThrow()
                .expected();

        AnalysisOfChange change =
                AnalysisOfChange.of(before, after, Further.named(method).get(0)).orThrow();

        assertThat(change.steps().stream().map(AnalysisOfChange.Step::amount).reduce(change.opening(), BigDecimal::add))
                .isEqualByComparingTo(change.closing());
        assertThat(Runs.only(change.steps(), step -> step.name() == AnalysisOfChange.Cause.EXPECTED_RUN_OFF)
                        .amount()
                        .doubleValue())
                .isCloseTo(-expectedPayments, within(1e-3));
        assertThat(change.notes()).anyMatch(note -> note.contains("fits " + method + " afresh"));
    }

    @ParameterizedTest
    @CsvSource({"12, 12", "12, 3", "3, 12"})
    void theYearsErrorsAddUpToMacks(int originMonths, int step) {
        Run run = Further.run(
                new ClaimsBook(originMonths, step, 1, 1, 0.04).simulate(4).data(), "{}", "paid-mack");
        Mack.Steps mack = Further.steps(run, "paid-mack", Mack.Steps.class);

        assertThat(Math.sqrt(mack.runOff().stream()
                        .mapToDouble(year -> year.stdError() * year.stdError())
                        .sum()))
                .isCloseTo(mack.total().stdError(), withinPercentage(1e-8));
        assertThat(mack.runOff().get(0).stdError()).isCloseTo(mack.total().oneYear(), withinPercentage(1e-8));
    }

    private static Line total(Experience data, String settings, String method) {
        Line total = Further.run(data, settings, method).indications().get(0).total();
        assertThat(total.declined()).as(total.note()).isFalse();
        return total;
    }

    private static void assertSame(List<Indication> two) {
        assertThat(two.get(0).lines())
                .as(two.get(0).total().note())
                .hasSameSizeAs(two.get(1).lines())
                .allSatisfy(line -> assertThat(line.ultimate())
                        .as(line.toString())
                        .isCloseTo(two.get(1).line(line.origin()).ultimate(), withinPercentage(1e-7)));
    }
}
