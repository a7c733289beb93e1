package dev.reservewatch.actuarial.range;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangeShapesTest {

    private static final SkewedRange RANGE = new SkewedRange(1000, 300, 1500);

    /** At a score of 1.6, u is 0.2 × 1.6 × sinh 1 = 0.376064, and √(1 + u²) is 1.068375. */
    @Test
    void theSkewedShapeFollowsItsFormula() {
        assertThat(RANGE.at(0.5)).isEqualTo(1000);
        assertThat(RANGE.atScore(1.6)).isCloseTo(1000 + 1500 * 0.444439, within(0.01));
        assertThat(RANGE.atScore(-1.6)).isCloseTo(1000 - 1500 * 0.307689, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 0.005, 0.3, 0.5, 0.95, 0.999999})
    void aPercentileLeadsBackToItsLevel(double level) {
        for (Range range : List.of(RANGE, new MomentRange(1000, 300), new MomentRange(-5, 300), combined(0.3))) {
            assertThat(range.levelOf(range.at(level))).isCloseTo(level, within(1e-9));
        }
    }

    @Test
    void itsMomentsAreFiniteAndAgreeWithASimulation() {
        double[] draws = new Random(1).doubles(400_000).map(RANGE::at).toArray();

        assertThat(RANGE.mean()).isCloseTo(StatUtils.mean(draws), withinPercentage(0.3));
        assertThat(RANGE.stdDeviation()).isCloseTo(Math.sqrt(StatUtils.variance(draws)), withinPercentage(1));
        assertThat(RANGE.shortfall(1200))
                .isCloseTo(
                        Arrays.stream(draws)
                                .map(draw -> Math.max(0, draw - 1200))
                                .average()
                                .orElseThrow(),
                        withinPercentage(1));
    }

    @Test
    void aReserveBelowTheWholeRangeFallsShortByTheMean() {
        Adequacy adequacy = Adequacy.of(RANGE, -600);

        assertThat(adequacy.level()).isZero();
        assertThat(adequacy.shortfall()).isCloseTo(RANGE.mean() + 600, within(1e-6));
    }

    @Test
    void aReserveATenthUnderTheCentreIsAsLikelyAsNotToRunOffAdversely() {
        assertThat(Adequacy.of(RANGE, 1000 / 1.1).adverseChance()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aRangeOfNoWidthIsItsCentre() {
        SkewedRange none = new SkewedRange(0, 0, 0);

        assertThat(List.of(none.at(0.995), none.mean(), none.stdDeviation())).containsOnly(0.0);
        assertThat(Adequacy.of(none, 0)).isEqualTo(new Adequacy(1, 0, 0));
    }

    /** The variance of the logarithm is ln 1.09, so the median is 1,000 / √1.09. */
    @Test
    void twoMomentsGiveALognormal() {
        MomentRange range = new MomentRange(1000, 300);

        assertThat(range.at(0.5)).isCloseTo(957.8263, within(1e-4));
        assertThat(range.at(0.95)).isCloseTo(957.8263 * Math.exp(1.644854 * 0.293560), within(0.01));
    }

    @Test
    void trialsAreMovedToTheUnpaidAndInterpolated() {
        SimulatedRange range = new SimulatedRange(new double[] {40, 10, 30, 20}, 125);

        assertThat(range.at(0.5)).isEqualTo(125);
        assertThat(range.at(0.9)).isCloseTo(137, within(1e-9));
        assertThat(range.levelOf(131)).isEqualTo(0.75);
    }

    /** One segment is three quarters of the other, so at no correlation they add as the sides of a 3-4-5 triangle. */
    @Test
    void segmentsAddByTheirCorrelation() {
        double larger = RANGE.at(0.995) - 1000;

        assertThat(combined(0).at(0.995)).isCloseTo(1750 + 1.25 * larger, within(1e-9));
        assertThat(combined(0.5).at(0.995)).isCloseTo(1750 + Math.sqrt(1.5625 + 0.75) * larger, within(1e-9));
        assertThat(combined(1).at(0.995)).isCloseTo(1750 + 1.75 * larger, within(1e-9));
        assertThat(combined(0).undiversified(0.995)).isCloseTo(1750 + 1.75 * larger, within(1e-9));
    }

    private static CombinedRange combined(double correlation) {
        return new CombinedRange(
                List.of(
                        new TotalRange(RANGE, 0.7, correlation),
                        new TotalRange(new SkewedRange(750, 225, 1125), 0.7, correlation)),
                Horizon.ULTIMATE);
    }
}
