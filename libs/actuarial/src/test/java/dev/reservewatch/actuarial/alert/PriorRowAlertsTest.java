package dev.reservewatch.actuarial.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriorRowAlertsTest {
    private static final Collection<Experience> LONG_TAILS =
            Watched.book("long-tails.csv").values();

    @Test
    void theTailsThatShaplandSelectsPassTheirCheck() {
        assertThat(rules("{}")).doesNotContain(Rule.TAIL_CHECK);
    }

    @Test
    void aTailThatIsTooLongFailsItsCheckAndOutrunsTheCaseReserves() {
        assertThat(rules("paid: {tail: {method: constant, factor: 1.2}}"))
                .contains(Rule.TAIL_CHECK, Rule.PRIOR_CASE_SHORT);
    }

    @Test
    void aRuleCanBeTurnedOffOrGivenAFloor() {
        assertThat(rules("{paid: {tail: {method: constant, factor: 1.2}}, alerts: {disabled: [tail-check]}}"))
                .contains(Rule.PRIOR_CASE_SHORT)
                .doesNotContain(Rule.TAIL_CHECK);
        assertThat(rules("{paid: {tail: {method: constant, factor: 1.2}}, alerts: {minimum: 1.0e+9}}"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"clean", "falling"})
    void aRowThatRunsOffAsItShouldIsQuiet(String segment) {
        assertThat(Watched.findings(Watched.book("prior-row.csv").get(segment))).isEmpty();
    }

    /** The row still has 676 to pay, and the release takes its case reserves from 630 to 330. */
    @Test
    void oneReleaseLeavesTheCaseReservesShortAndTheTailUndoubted() {
        List<Finding> findings = Watched.findings(Watched.book("prior-row.csv").get("release"));

        assertThat(findings).extracting(Finding::rule).containsExactly(Rule.PRIOR_CASE_SHORT, Rule.EMERGENCE);
        assertThat(findings.get(0).atStake()).isCloseTo(676 - 330, within(2.0));
        assertThat(findings.get(1).atStake()).isCloseTo(300, within(1.0));
    }

    /** At most one in twenty, which is the bound on stable books. */
    @Test
    void soundLongTailsAreSeldomDoubted() {
        assertThat(booksWith(Rule.PRIOR_CASE_SHORT, row -> row, "{}")).isZero();
        assertThat(booksWith(Rule.TAIL_CHECK, row -> row, "{}")).isLessThanOrEqualTo(LONG_TAILS.size() / 20);
    }

    @Test
    void aMissingTailIsCaught() {
        assertThat(booksWith(Rule.TAIL_CHECK, row -> row, "tail: {method: none}"))
                .isEqualTo(LONG_TAILS.size());
    }

    @Test
    void aRowThatPaysThreeTimesWhatTheTriangleExplainsIsCaught() {
        UnaryOperator<Cell> tripled = row -> with(row, 3 * paid(row), 3 * caseReserves(row));

        assertThat(booksWith(Rule.TAIL_CHECK, tripled, "{}")).isEqualTo(LONG_TAILS.size());
    }

    @Test
    void caseReservesThatAreCutDoNotDragTheirOwnCheckDown() {
        UnaryOperator<Cell> cut =
                row -> row.valuation().getYear() == 2024 ? with(row, paid(row), 0.3 * caseReserves(row)) : row;

        assertThat(booksWith(Rule.PRIOR_CASE_SHORT, cut, "{}")).isEqualTo(LONG_TAILS.size());
    }

    private static long booksWith(Rule rule, UnaryOperator<Cell> changeToRow, String settings) {
        return LONG_TAILS.stream()
                .map(book -> Experience.of(book.cells().stream()
                        .map(cell -> cell.origin() instanceof AllPrior ? changeToRow.apply(cell) : cell)
                        .toList()))
                .filter(book -> Watched.findings(book, settings).stream().anyMatch(found -> found.rule() == rule))
                .count();
    }

    private static double paid(Cell cell) {
        return cell.amount(Measure.PAID).orElseThrow().doubleValue();
    }

    private static double caseReserves(Cell cell) {
        return cell.amount(Measure.REPORTED).orElseThrow().doubleValue() - paid(cell);
    }

    private static Cell with(Cell cell, double paid, double caseReserves) {
        return new Cell(
                cell.origin(),
                cell.valuation(),
                Map.of(
                        Measure.PAID,
                        BigDecimal.valueOf(paid),
                        Measure.REPORTED,
                        BigDecimal.valueOf(paid + caseReserves)));
    }

    private static List<Rule> rules(String settings) {
        return Findings.of(
                        Runs.latest(Examples.data("all-prior-medium"), Examples.settings("all-prior-medium"), settings)
                                .study(),
                        List.of())
                .stream()
                .map(Finding::rule)
                .toList();
    }
}
