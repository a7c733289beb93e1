package dev.reservewatch.actuarial.tail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Measure;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class TailsTest {
    // Factors of 1.8, 1.4 and 1.2: development halves each year.
    private final Sketch halving = Sketch.paid("2010: 1000 1800 2520 3024");

    @Test
    void anExponentialTailContinuesTheDecay() {
        assertThat(tail(halving, TailAssumptions.of(TailMethod.EXPONENTIAL).withYears(2)))
                .isCloseTo(1.1 * 1.05, within(1e-12));
    }

    @Test
    void aPeriodOfTheCurveCanBeOverridden() {
        TailAssumptions overridden = new TailAssumptions(
                TailMethod.EXPONENTIAL, 2, null, List.of(), 1, List.of(), new TreeMap<>(Map.of(60, 1.01)));

        assertThat(tail(halving, overridden)).isCloseTo(1.1 * 1.01, within(1e-12));
    }

    @Test
    void anInversePowerTailContinuesItsCurve() {
        Sketch harmonic = Sketch.paid("2010: 100 200 300 400");

        assertThat(tail(harmonic, TailAssumptions.of(TailMethod.INVERSE_POWER).withYears(2)))
                .isCloseTo(1.5, within(1e-12));
    }

    @Test
    void tailsKnownInTotal() {
        halving.cell("2010", "2013-12-31", Measure.BOOKED, 3780);

        assertThat(tail(halving, TailAssumptions.of(TailMethod.BONDY))).isCloseTo(1.2, within(1e-12));
        assertThat(tail(halving, TailAssumptions.of(TailMethod.BOOKED))).isCloseTo(1.25, within(1e-12));
        assertThat(tail(halving, TailAssumptions.constant(1.07))).isCloseTo(1.07, within(1e-12));
    }

    @Test
    void aFactorOfOneIsSkippedAndTheOthersKeepTheirAges() {
        Sketch pause = Sketch.paid("2010: 1000 1800 1800 2160");

        assertThat(tail(pause, TailAssumptions.of(TailMethod.EXPONENTIAL).withYears(1)))
                .isCloseTo(1.1, within(1e-12));
    }

    @Test
    void factorsThatDoNotDecayGiveNoCurve() {
        Sketch rising = Sketch.paid("2010: 100 110 132 185");
        Line named = rising.run(BasisAssumptions.DEFAULT.withTail(TailAssumptions.of(TailMethod.EXPONENTIAL)))
                .indication("paid-chain-ladder")
                .total();
        Line auto = rising.run(BasisAssumptions.DEFAULT)
                .indication("paid-chain-ladder")
                .total();

        assertThat(named.declined()).isTrue();
        assertThat(auto.ultimate()).isEqualTo(185);
        assertThat(auto.note()).contains("No tail is applied", "do not decay");
    }

    @Test
    void paymentsFollowThePatternIntoTheTail() {
        Run run = Sketch.paid("2010: 1000 1800 2520 3024", "2013: 100")
                .run(BasisAssumptions.DEFAULT.withTail(
                        TailAssumptions.of(TailMethod.EXPONENTIAL).withYears(1)));
        FuturePayments.Schedule payments =
                run.working().methods().get("paid-chain-ladder").futurePayments();

        assertThat(payments.firstPeriodEnd()).isEqualTo("2014-12-31");
        assertThat(payments.amounts().stream().mapToDouble(amount -> amount).toArray())
                .containsExactly(new double[] {80 + 302.4, 72, 50.4, 30.24}, within(1e-9));
    }

    private static double tail(Sketch data, TailAssumptions tail) {
        return data.run(BasisAssumptions.DEFAULT.withTail(tail))
                .working()
                .paid()
                .tail()
                .factor();
    }
}
