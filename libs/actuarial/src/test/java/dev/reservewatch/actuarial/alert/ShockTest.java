package dev.reservewatch.actuarial.alert;

import static dev.reservewatch.actuarial.alert.Watched.book;
import static dev.reservewatch.actuarial.alert.Watched.findings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Synthetic;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One large payment raises an alert, even where few link ratios or none measure its cohort. */
class ShockTest {
    @ParameterizedTest
    @CsvSource({"oldest, 2016", "second, 2017"})
    void twentyMillionOnAnOldOrigin(String segment, String origin) {
        List<Finding> findings = findings(book("oldest-origin.csv").get(segment));

        assertThat(findings)
                .filteredOn(finding -> finding.rule() == Rule.EMERGENCE)
                .hasSize(2)
                .allSatisfy(finding -> {
                    assertThat(finding.message()).contains("losses for " + origin + " moved");
                    assertThat(finding.atStake()).isCloseTo(20e6, withinPercentage(2));
                });
    }

    @Test
    void onThePriorRow() {
        Experience clean = book("prior-row.csv").get("clean");

        assertCaught(clean, clean.cells().get(0).origin().label(), 500, "the prior row");
    }

    @ParameterizedTest
    @CsvSource({"4, 2001", "4, 2002", "5, 2001", "6, 2001", "6, 2002"})
    void inAYoungBook(int years, String origin) {
        List<Cell> cells = new Synthetic(2001, years, 1e6, 0.45, 0.08).cells(new Random(3), Synthetic.Trouble.NONE);

        assertCaught(Experience.of(cells), origin, 500_000, origin);
    }

    @Test
    void inABookThatIsValuedEveryQuarter() {
        assertCaught(book("first-quarter.csv").get(Watched.ONLY), "2018", 100_000, "2018");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2016", "2017"})
    void atAQuarterAfterYearsOfYearEnds(String origin) {
        Sketch book = Sketch.paid(
                        "2016: 500 800 950 1000 1020",
                        "2017: 510 810 965 1012",
                        "2018: 495 800 945",
                        "2019: 505 812",
                        "2020: 500")
                .cell("2016", "2021-03-31", Measure.PAID, 1022)
                .cell("2017", "2021-03-31", Measure.PAID, 1018)
                .cell("2018", "2021-03-31", Measure.PAID, 962)
                .cell("2019", "2021-03-31", Measure.PAID, 862)
                .cell("2020", "2021-03-31", Measure.PAID, 600);

        assertCaught(book.experience(), origin, 300, origin);
    }

    @Test
    void onAnOriginThatHadNoLosses() {
        Sketch book = Sketch.paid(
                "2015: 500 800 950 1000 1020 1028 1031",
                "2016: 510 810 965 1012 1034 1041",
                "2017: 0 0 0 0 0",
                "2018: 495 800 945 997",
                "2019: 505 812 960",
                "2020: 500 803",
                "2021: 502");

        assertCaught(book.experience(), "2017", 500, "2017");
    }

    @Test
    void butNotOnALateStarterThatOnlyCatchesUp() {
        Sketch book = Sketch.paid(
                "2016: 500 800 950 1000 1020",
                "2017: 510 810 965 1012",
                "2018: 495 800 945",
                "2019: 0 805",
                "2020: 500");

        assertThat(findings(book.experience())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2016", "2018"})
    void onLossesThatHadStoodStill(String origin) {
        Sketch book = Sketch.paid(
                "2016: 500 900 900 900 900 900",
                "2017: 500 900 900 900 900",
                "2018: 500 900 900 900",
                "2019: 500 900 900",
                "2020: 500 900",
                "2021: 500");

        assertCaught(book.experience(), origin, 100, origin);
    }

    /** The book is quiet as it is, and names the cohort once that has paid so much more on the last diagonal. */
    private static void assertCaught(Experience calm, String cohort, int payment, String named) {
        LocalDate last = calm.valuations().last();
        Cell cell = Runs.only(
                calm.cells(),
                one -> one.origin().label().equals(cohort) && one.valuation().equals(last));
        List<Cell> shocked = new ArrayList<>(calm.cells());
        BigDecimal paid = cell.amount(Measure.PAID).orElseThrow();
        shocked.add(Cell.of(cell.origin(), last, Measure.PAID, paid.add(BigDecimal.valueOf(payment))));

        assertThat(findings(calm)).extracting(Finding::rule).doesNotContain(Rule.EMERGENCE);
        assertThat(findings(Experience.of(shocked))).anySatisfy(finding -> {
            assertThat(finding.rule()).isEqualTo(Rule.EMERGENCE);
            assertThat(finding.message()).startsWith("Paid losses for " + named + " moved");
        });
    }
}
