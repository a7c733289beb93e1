package dev.reservewatch.actuarial.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OddUltimatesTest {
    private static final LocalDate VALUED = LocalDate.of(2013, 12, 31);

    /** The factor is 10, so the newest origin's ultimate is ten times its paid, whatever the tail. */
    private static Indication chainLadder(int paid, int premium, Assumptions assumptions) {
        List<Cell> cells = List.of(
                Cell.of(Origin.year(2012), VALUED.minusYears(1), Measure.PAID, BigDecimal.TEN),
                Cell.of(Origin.year(2012), VALUED, Measure.PAID, BigDecimal.valueOf(100)),
                Cell.of(Origin.year(2013), VALUED, Measure.PAID, BigDecimal.valueOf(paid)),
                Cell.of(Origin.year(2013), VALUED, Measure.PREMIUM, BigDecimal.valueOf(premium)));
        return Run.of(Experience.of(cells), VALUED, assumptions).indication("paid-chain-ladder");
    }

    @ParameterizedTest
    @CsvSource({"-30, 1000, is negative", "30, 59, over five times"})
    void anOddUltimateStandsWithARemarkOnItsLineAndTheTotal(int paid, int premium, String remark) {
        Indication indication = chainLadder(paid, premium, Assumptions.DEFAULT);

        assertThat(indication.lines().get(1).ultimate()).isEqualTo(10.0 * paid);
        assertThat(indication.lines().get(1).note()).contains(remark);
        assertThat(indication.total().note()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource({"30, 61", "30, 0"})
    void oneWithinFiveTimesThePremiumOrWithNoPremiumHasNone(int paid, int premium) {
        assertThat(chainLadder(paid, premium, Assumptions.DEFAULT)
                        .lines()
                        .get(1)
                        .note())
                .isEmpty();
    }
}
