package dev.reservewatch.actuarial.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code auto} tail, on books whose truth is known. */
class WeighedTailTest {
    private static final List<String> METHODS = List.of("paid-chain-ladder", "reported-chain-ladder", "selected");

    @ParameterizedTest
    @CsvSource({"false, 0.25, 0.05", "true, 0.18, 0.05"})
    void noisyBooksAreWithinTheirAims(boolean withCaseReserves, double rowAim, double totalAim) {
        List<Double> rows = new ArrayList<>();
        List<Double> totals = new ArrayList<>();
        for (long seed = 1; seed <= 90; seed++) {
            LongTailedBook book = LongTailedBook.of(seed, 0.15, withCaseReserves);
            Indication selected = run(book.data(), "selected");
            rows.add(Math.abs(Math.log(selected.line("prior").unpaid() / book.priorUnpaid())));
            totals.add(Math.abs(Math.log(selected.total().unpaid() / book.totalUnpaid())));
        }
        System.out.printf(
                "Long tails %s case reserves: median log error %.3f for the prior row, %.3f in all; worst %.3f, %.3f%n",
                withCaseReserves ? "with" : "without",
                Numbers.median(rows),
                Numbers.median(totals),
                Collections.max(rows),
                Collections.max(totals));

        assertThat(Numbers.median(rows)).isLessThanOrEqualTo(rowAim);
        assertThat(Numbers.median(totals)).isLessThanOrEqualTo(totalAim);
    }

    @Test
    void booksWithNoNoiseComeOutCloseToTheirTruth() {
        SortedMap<String, Experience> books = book("long-tails.csv");
        List<Map<String, String>> exact = Sources.csv(file("long-tails-truth.csv")).stream()
                .filter(truth -> truth.get("segment").contains("exact"))
                .toList();

        assertThat(exact).hasSize(6).allSatisfy(truth -> {
            Indication paid = run(books.get(truth.get("segment")), "paid-chain-ladder");
            assertThat(paid.line("prior").unpaid())
                    .isCloseTo(Double.valueOf(truth.get("prior_unpaid")), withinPercentage(5));
            assertThat(paid.total().unpaid())
                    .isCloseTo(Double.valueOf(truth.get("total_unpaid")), withinPercentage(1.5));
        });
    }

    /** The row's payments fall by 18.1% a year. Its reported losses rise in one book, and fall in the other. */
    @ParameterizedTest
    @ValueSource(strings = {"clean", "falling"})
    void theRowIsRightOnBothBases(String segment) {
        for (String method : METHODS) {
            Indication indication = run(book("prior-row.csv").get(segment), method);

            assertThat(indication.line("prior").unpaid()).as(method).isCloseTo(676, within(1.0));
            assertThat(indication.total().unpaid()).as(method).isCloseTo(4_999, within(2.0));
        }
    }

    @Test
    void oneReleaseMovesTheRowAndNoOrigin() {
        Indication selected = run(book("prior-row.csv").get("release"), "selected");

        assertThat(selected.line("prior").unpaid()).isCloseTo(676 - 300, within(1.0));
        assertThat(selected.total().unpaid()).isCloseTo(4_999 - 300, within(2.0));
        assertThat(selected.total().notes())
                .anyMatch(note -> note.kind() == Note.Kind.CAP && note.text().contains("-277"));
    }

    /** With ten times the losses that the triangle implies, the row holds other business. */
    @Test
    void aRowAtItsOwnLevelDoesNotLengthenEveryOriginsTail() {
        Experience larger = Experience.of(book("prior-row.csv").get("clean").cells().stream()
                .map(cell -> cell.origin() instanceof AllPrior ? times(cell, 10) : cell)
                .toList());

        Indication selected = run(larger, "selected");

        assertThat(selected.line("prior").unpaid()).isCloseTo(6_760, withinPercentage(1));
        assertThat(selected.total().unpaid()).isCloseTo(4_999 - 676 + 6_760, withinPercentage(1));
    }

    @Test
    void theUnitOfMoneyChangesNothing() {
        Experience data = LongTailedBook.of(4, 0.15, true).data();
        Experience inCents = Experience.of(
                data.cells().stream().map(cell -> times(cell, 100)).toList());

        assertThat(run(inCents, "selected").total().unpaid())
                .isCloseTo(100 * run(data, "selected").total().unpaid(), withinPercentage(0.01));
    }

    /** Four origins will each cost 1,000, and 1,080 has been paid. */
    @ParameterizedTest
    @ValueSource(strings = {"with-booked", "no-booked"})
    void aYoungBookGetsATailThatSuitsItsAge(String segment) {
        for (String method : METHODS) {
            assertThat(run(book("young-book.csv").get(segment), method).total().unpaid())
                    .as(method)
                    .isCloseTo(2_920, within(2.0));
        }
    }

    /** Each origin pays 8% of its 1,000 in its first year, and then 15% of what is left. */
    @ParameterizedTest
    @CsvSource({"3, 10", "4, 0.1", "9, 0.1", "10, 0.1", "13, 0.1"})
    void aSlowLineIsRightAtEveryAge(int years, double percent) {
        Sketch book = new Sketch();
        double unpaid = 0;
        for (int origin = 0; origin < years; origin++) {
            for (int age = 0; origin + age < years; age++) {
                book.cell(
                        String.valueOf(2000 + origin),
                        (2000 + origin + age) + "-12-31",
                        Measure.PAID,
                        1_000 - 920 * Math.pow(0.85, age));
            }
            unpaid += 920 * Math.pow(0.85, years - 1 - origin);
        }

        Line total = run(book.experience(), "selected").total();

        assertThat(total.unpaid()).isCloseTo(unpaid, withinPercentage(percent));
        assertThat(total.note().contains("too young")).isEqualTo(years < 4);
    }

    /** The row goes on paying, and its case reserves are left at their level of 2018. */
    @Test
    void caseReservesThatStandStillLengthenNoTail() {
        Experience clean = book("prior-row.csv").get("clean");
        BigDecimal frozen = new BigDecimal("1739.855");
        Experience stale = Experience.of(clean.cells().stream()
                .map(cell ->
                        cell.origin() instanceof AllPrior && cell.valuation().getYear() > 2018
                                ? cell.restatedBy(Cell.of(
                                        cell.origin(),
                                        cell.valuation(),
                                        Measure.REPORTED,
                                        cell.amounts().get(Measure.PAID).add(frozen)))
                                : cell)
                .toList());

        Indication selected = run(stale, "selected");

        assertThat(selected.total().unpaid() - selected.line("prior").unpaid()).isCloseTo(4_999 - 676, within(2.0));
        assertThat(selected.line("prior").unpaid()).isCloseTo(1_740 + 676 - 630, within(2.0));
        assertThat(selected.total().note()).contains("stand still");
    }

    @Test
    void aDecayThatIsHeldIsStated() {
        Sketch steady = Sketch.paid(
                "2020: 500 800 900 950 1000",
                "2021: 500 800 900 950",
                "2022: 500 800 900",
                "2023: 500 800",
                "2024: 500");
        for (int year = 2014; year <= 2024; year++) {
            steady.cell("2013 & prior", year + "-12-31", Measure.PAID, 900.0 * (year - 2014));
        }

        assertThat(run(steady.experience(), "paid-chain-ladder").total().notes())
                .anyMatch(note -> note.kind() == Note.Kind.CAP && note.text().contains("decay is held"));
    }

    @Test
    void theWorkingAccountsForTheTailAndTheRow() {
        Run run = Runs.latest(LongTailedBook.of(2, 0.15, true).data());
        DevelopmentWorking paid = run.working().paid();
        Weighing weighing = paid.tail().weighing();
        double byCurves = weighing.candidates().stream()
                .mapToDouble(curve -> curve.weight() * curve.rowFuture())
                .sum();
        Weighing.CaseEvidence held = weighing.caseReserves();

        assertThat(weighing.candidates().stream()
                        .mapToDouble(curve -> curve.weight() * curve.tail())
                        .sum())
                .isCloseTo(paid.tail().factor(), within(1e-9));
        assertThat(weighing.candidates())
                .hasSize(5)
                .allMatch(
                        curve -> curve.backCast().size() == weighing.movements().size());
        assertThat(run.indication("paid-chain-ladder").line("prior").unpaid())
                .isCloseTo((1 - held.weight()) * byCurves + held.weight() * held.rowFuture(), withinPercentage(1e-6));
    }

    /** The first engine fitted only the level, and had 192. */
    @Test
    void theEarlierRuleStaysAsASetting() {
        Run run = Runs.latest(book("prior-row.csv").get("clean"), "rules: {tailByEvidence: false}");

        assertThat(run.indication("paid-chain-ladder").line("prior").unpaid()).isCloseTo(192, within(0.5));
    }

    private static Cell times(Cell cell, int factor) {
        Map<Measure, BigDecimal> amounts = new EnumMap<>(cell.amounts());
        amounts.replaceAll((measure, amount) -> amount.multiply(BigDecimal.valueOf(factor)));
        return new Cell(cell.origin(), cell.valuation(), amounts);
    }

    private static Indication run(Experience data, String method) {
        return Run.of(
                        data,
                        data.valuations().last(),
                        Assumptions.DEFAULT,
                        List.of(Methods.named(method).orElseThrow()))
                .indication(method);
    }

    private static Path file(String name) {
        return Sources.ROOT.resolve("libs/actuarial/src/test/resources/books").resolve(name);
    }

    private static SortedMap<String, Experience> book(String name) {
        return CanonicalCsv.segments(Sources.text(file(name)));
    }
}
