package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.alert.Finding;
import dev.reservewatch.actuarial.alert.Findings;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.reference.ClaimsBook;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data on which a formula gives a plausible figure that is wrong. */
class MisleadingDataTest {
    private static final ClaimsBook.Simulated STEADY = ClaimsBook.STEADY.simulate(5);

    @Test
    void berquistShermanKeepsTheSegmentsTail() {
        Experience data = new ClaimsBook(12, 12, 1, 1.3, 0.04).simulate(5).data();
        Experience young = Experience.of(data.cells().stream()
                .filter(cell -> cell.origin().lastMonth() > 2020 * 12)
                .toList());

        Run run = Further.run(young, "tail: {method: auto}", "reported-berquist-sherman", "reported-chain-ladder");

        assertThat(run.indications().get(0).line("2020").ultimate())
                .isCloseTo(run.indications().get(1).line("2020").ultimate(), within(1e-6));
    }

    @Test
    void claimsClosedWithoutPaymentAreMissed() {
        Run run = Further.run(closedTimes(cell -> 0.7), "{}", "frequency-severity", "disposal-rate");
        Line total = run.indication("frequency-severity").total();

        assertThat(total.unpaid()).isCloseTo(STEADY.ultimate() - total.paid(), withinPercentage(10));
        assertThat(total.note()).contains("from reported claims alone", "70.0%");
        assertThat(run.indication("disposal-rate").total().declined()).isTrue();
    }

    @Test
    void oneCountThatFallsIsNamedAndIsNoShift() {
        Experience data = closedTimes(cell ->
                cell.origin().equals(Origin.year(2021)) && cell.valuation().equals(ClaimsBook.END) ? 0.75 : 1);

        Run run = Further.run(data, "{}", "paid-berquist-sherman");

        assertThat(run.indications().get(0).total().note()).contains("closed count of 2021 has fallen");
        assertThat(Findings.of(run.study(), List.of()))
                .extracting(Finding::rule)
                .doesNotContain(Rule.SETTLEMENT_SHIFT, Rule.CASE_RESERVE_SHIFT);
    }

    @Test
    void aShiftIsStillSeenBetweenYearEnds() {
        LocalDate june = LocalDate.of(2025, 6, 30);
        Experience data = Experience.of(new ClaimsBook(12, 6, 1.4, 1, 0.04)
                .simulate(5).data().asOf(june).cells().stream()
                        .filter(cell -> cell.valuation().getMonthValue() == 12
                                || cell.valuation().equals(june))
                        .toList());

        assertThat(Findings.of(Further.run(data, "{}").study(), List.of()))
                .extracting(Finding::rule)
                .contains(Rule.SETTLEMENT_SHIFT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paid-additive | 'inflation: {past: 0.04}' | it counts twice
            paid-additive | 'tail: {method: constant, factor: 1.5}' | too narrow
            trended-frequency-severity | '{}' | growth in premium is taken as more claims
            paid-glm | 'development: {exclude: [{origin: 2022, age: 12}]}' | without its excluded increments
            """)
    void aFigureSaysWhatItRestsOn(String method, String settings, String note) {
        assertThat(Further.run(STEADY.data(), settings, method)
                        .indication(method)
                        .total()
                        .note())
                .contains(note);
    }

    /** In each, paid over reported at the last step is all but equal for the two origins that measure it. */
    @ParameterizedTest
    @CsvSource({"wkcomp-86, paid-munich", "ppauto-2143, reported-munich"})
    void munichDoesNotOvershoot(String segment, String method) {
        Run run = Further.run(
                CasDatabase.segments(1997).get(segment), "{}", method, "paid-chain-ladder", "reported-chain-ladder");
        DoubleSummaryStatistics chainLadders = run.indications().stream()
                .skip(1)
                .mapToDouble(one -> one.total().unpaid())
                .summaryStatistics();

        assertThat(run.indication(method).total().unpaid())
                .isBetween(chainLadders.getMin() / 2, chainLadders.getMax() * 2);
    }

    private static Experience closedTimes(ToDoubleFunction<Cell> factor) {
        return Experience.of(STEADY.data().cells().stream()
                .map(cell -> cell.restatedBy(Cell.of(
                        cell.origin(),
                        cell.valuation(),
                        Measure.CLOSED_COUNT,
                        cell.amounts()
                                .get(Measure.CLOSED_COUNT)
                                .multiply(BigDecimal.valueOf(factor.applyAsDouble(cell))))))
                .toList());
    }
}
