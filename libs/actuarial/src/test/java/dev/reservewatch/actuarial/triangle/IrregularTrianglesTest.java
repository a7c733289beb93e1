package dev.reservewatch.actuarial.triangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expected value is worked by hand from the few cells shown. */
class IrregularTrianglesTest {
    private static final Offset<Double> EXACT = within(1e-9);

    @Test
    void aZeroCountsInVolumeSumsButNotInSimpleAverages() {
        Sketch data = Sketch.paid("2010: 0 40", "2011: 100 150", "2012: 10");
        DevelopmentAssumptions simple =
                DevelopmentAssumptions.DEFAULT.withAveraging(new FactorChoice.Averaged(Average.SIMPLE, null, false));

        assertThat(data.chainLadder().line("2012").ultimate()).isCloseTo(19, EXACT);
        assertThat(data.run(Sketch.noTail().withDevelopment(simple))
                        .indication("paid-chain-ladder")
                        .line("2012")
                        .ultimate())
                .isCloseTo(15, EXACT);
    }

    @Test
    void anOriginWithNoClaimsYetHasOnlyABornhuetterFergusonReserve() {
        Run run = Sketch.paid("2010: 100 200", "2011: 0")
                .premium(1000)
                .run(Sketch.noTail().withExpectedLossRatio(0.6));

        assertThat(run.indication("paid-chain-ladder").line("2011").ultimate()).isZero();
        assertThat(run.indication("paid-chain-ladder").line("2011").note()).contains("gives zero");
        assertThat(run.indication("paid-bf").line("2011").ultimate()).isCloseTo(300, EXACT);
    }

    @Test
    void ratiosNeverReachAcrossAHole() {
        Indication result = Sketch.paid("2009: 100 _ 900 900", "2010: 100 200 220", "2011: 50 100", "2012: 10")
                .chainLadder();

        assertThat(result.line("2012").ultimate()).isCloseTo(10 * 2 * 1.1, EXACT);
    }

    @Test
    void aTrapezoidUsesTheRatiosThatItHas() {
        Indication result = Sketch.paid("2009: _ _ 200 210", "2010: _ 100 120", "2011: 50 100", "2012: 10")
                .chainLadder();

        assertThat(result.line("2012").ultimate()).isCloseTo(10 * 2 * 1.2 * 1.05, EXACT);
    }

    @Test
    void anOriginMissingFromTheLastDiagonalIsProjectedFromItsOwnAge() {
        Indication result =
                Sketch.paid("2010: 100 200 220", "2011: 50", "2012: 10").chainLadder();

        assertThat(result.line("2011").ultimate()).isCloseTo(110, EXACT);
        assertThat(result.line("2011").note()).contains("last valued on 2011-12-31");
        assertThat(result.total().ultimate()).isCloseTo(220 + 110 + 22, EXACT);
    }

    @Test
    void factorsUnderOneAreOrdinary() {
        assertThat(Sketch.paid("2010: 100 90", "2011: 50")
                        .chainLadder()
                        .line("2011")
                        .unpaid())
                .isCloseTo(-5, EXACT);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 11, 12})
    void anyFirstAgeWorks(int firstAge) {
        Run run = Sketch.ages(firstAge, 12)
                .rows(Measure.PAID, "2010: 100 300 330", "2011: 100 300", "2012: 10")
                .run();

        assertThat(run.indication("paid-chain-ladder").line("2012").ultimate()).isCloseTo(33, EXACT);
        assertThat(run.working().paid().ages().get(0).age()).isEqualTo(firstAge);
    }

    @Test
    void aFiscalYearKeepsItsOwnCalendar() {
        Sketch data = Sketch.paid("2010-07/2011-06: 100 200", "2011-07/2012-06: 30");

        assertThat(data.experience().valuations().last()).isEqualTo("2012-06-30");
        assertThat(data.chainLadder().line("2011-07/2012-06").ultimate()).isCloseTo(60, EXACT);
        assertThatThrownBy(() -> data.rows(Measure.PAID, "2012: 1").experience())
                .hasMessageContaining("calendar");
    }

    @Test
    void annualOriginsValuedQuarterlyDevelopByQuarter() {
        Indication result = Sketch.ages(3, 3)
                .rows(Measure.PAID, "2010: 10 30 60 100 110 120", "2011: 20 60")
                .chainLadder();

        assertThat(result.line("2011").ultimate()).isCloseTo(240, EXACT);
        assertThat(result.line("2011").note()).contains("all 12 months of this origin, of which 6 have passed");
    }

    @Test
    void aStubDiagonalStaysOutOfTheFactorsAndIsInterpolated() {
        Run run = Sketch.paid("2009: 50 80 100", "2010: 50 80", "2011: 50")
                .cell("2009", "2012-06-30", Measure.PAID, 100)
                .cell("2010", "2012-06-30", Measure.PAID, 99)
                .cell("2011", "2012-06-30", Measure.PAID, 70)
                .run();

        assertThat(run.working().paid().ages())
                .extracting(DevelopmentWorking.Age::selected)
                .containsExactly(1.6, 1.25);
        // Half remains at 12 months and a fifth at 24, so the root of a tenth remains at 18.
        assertThat(run.indication("paid-chain-ladder").line("2011").ultimate())
                .isCloseTo(70 / (1 - Math.sqrt(0.1)), EXACT);
    }

    @Test
    void oneDiagonalNeedsASuppliedPattern() {
        Sketch data = Sketch.paid("2010: _ 100", "2011: 40");
        DevelopmentAssumptions supplied = DevelopmentAssumptions.DEFAULT.withFactors(
                Map.of(12, new FactorChoice.Given(2), 24, new FactorChoice.Given(1.5)));

        assertThat(data.chainLadder().total().declined()).isTrue();
        assertThat(data.run(Sketch.noTail().withDevelopment(supplied))
                        .indication("paid-chain-ladder")
                        .total()
                        .ultimate())
                .isCloseTo(150 + 120, EXACT);
    }

    @Test
    void aRolledPriorRowRestatesNothingAndCountsNoOriginTwice() {
        Sketch data = Sketch.paid("2010: 100 150", "2011: 100 150", "2012: 100")
                .cell("2009 & prior", "2010-12-31", Measure.PAID, 0)
                .cell("2009 & prior", "2011-12-31", Measure.PAID, 30);
        LocalDate before = LocalDate.of(2011, 12, 31);
        List<Cell> known = data.experience().asOf(before).cells();

        data.cell("2010 & prior", "2011-12-31", Measure.PAID, 0).cell("2010 & prior", "2012-12-31", Measure.PAID, 25);

        assertThat(data.experience().asOf(before).cells()).isEqualTo(known);
        assertThat(data.chainLadder().lines())
                .extracting(Line::origin)
                .containsExactly("prior", "2011", "2012", "total");
        assertThat(data.chainLadder().total().paid()).isEqualTo(25 + 150 + 100);
    }
}
