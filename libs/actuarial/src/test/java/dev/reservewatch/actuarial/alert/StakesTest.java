package dev.reservewatch.actuarial.alert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Between year ends, only the months that have happened are at stake. */
class StakesTest {
    private static final String WHOLE_YEAR = "rules: {earnedReserve: false}";
    private static final Experience FIRST_QUARTER =
            Watched.book("first-quarter.csv").get(Watched.ONLY);

    @Test
    void materialityIsAShareOfTheEarnedReserve() {
        assertThat(Stakes.reserve(Watched.study(FIRST_QUARTER))).isCloseTo(1_102_158, withinPercentage(1));
        assertThat(Stakes.reserve(Watched.study(FIRST_QUARTER, WHOLE_YEAR))).isCloseTo(1_840_882, withinPercentage(1));
    }

    @Test
    void halfOfAYearPutsHalfOfItsUltimateAtStake() {
        Experience june = FIRST_QUARTER.asOf(LocalDate.of(2024, 6, 30));
        Cell newest = Runs.only(
                june.cells(),
                cell -> cell.origin().equals(Origin.year(2024))
                        && cell.valuation().getMonthValue() == 6);
        List<Cell> cells = new ArrayList<>(june.cells());
        BigDecimal doubled = newest.amount(Measure.PAID).orElseThrow().multiply(BigDecimal.valueOf(2));
        cells.add(Cell.of(newest.origin(), newest.valuation(), Measure.PAID, doubled));
        Experience shocked = Experience.of(cells);

        for (Rule rule : List.of(Rule.EMERGENCE, Rule.DIVERGENCE)) {
            assertThat(stake(rule, Watched.findings(shocked)))
                    .isCloseTo(stake(rule, Watched.findings(shocked, WHOLE_YEAR)) / 2, withinPercentage(1));
        }
    }

    private static double stake(Rule rule, List<Finding> findings) {
        return Runs.only(findings, finding -> finding.rule() == rule).atStake();
    }
}
