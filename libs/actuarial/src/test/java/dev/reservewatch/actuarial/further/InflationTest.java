package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.incremental.Additive;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every origin pays 100, 50 and 20 in its three years. So 70 is due in a year, and 20 in two. */
class InflationTest {
    private static final Experience WHOLE = Sketch.paid(
                    "2010: 100 150 170 170", "2011: 100 150 170", "2012: 100 150", "2013: 100")
            .premium(200)
            .experience();

    @ParameterizedTest
    @ValueSource(strings = {"paid-glm", "paid-additive", "paid-separation", "paid-calendar-trend"})
    void theFutureIsSetApartFromThePast(String method) {
        Run run = Further.run(WHOLE, "inflation: {past: 0, future: 0.1}", method);

        assertThat(run.indication(method).total().unpaid()).isCloseTo(70 * 1.1 + 20 * 1.1 * 1.1, within(1e-6));
        assertThat(run.indication(method).total().note()).contains("Future inflation is 10.0% a year");
    }

    @Test
    void aPointCostsWhatItAdds() {
        Run run = Further.run(WHOLE, "{}", "paid-additive");

        assertThat(Further.steps(run, "paid-additive", Additive.Steps.class)
                        .inflation()
                        .costOfPoint())
                .isCloseTo(70 * 0.01 + 20 * 0.0201, within(1e-9));
    }

    /** A tail of 10% that is all paid in the year after the last age. */
    @Test
    void theTailFeelsItToo() {
        Run run = Further.run(
                WHOLE, "{inflation: {future: 0.1}, tail: {method: constant, factor: 1.1, years: 1}}", "paid-additive");

        assertThat(run.indication("paid-additive").line("2010").unpaid()).isCloseTo(17 * 1.1, within(1e-9));
        assertThat(run.indication("paid-additive").line("2012").unpaid())
                .isCloseTo(20 * 1.1 + 17 * Math.pow(1.1, 3), within(1e-9));
    }

    @Test
    void theGlmNeedsToBeToldThePast() {
        Line total = Further.run(WHOLE, "inflation: {future: 0.1}", "paid-glm")
                .indication("paid-glm")
                .total();

        assertThat(total.unpaid()).isCloseTo(90, within(1e-6));
        assertThat(total.note()).contains("not applied", "inflation.past");
    }
}
