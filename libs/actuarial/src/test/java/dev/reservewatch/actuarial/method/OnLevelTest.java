package dev.reservewatch.actuarial.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each origin costs 100, half of it in its first year. Rates rose by a quarter for 2012, and nothing else changed. */
class OnLevelTest {
    private static final String RATES = "onLevel: {term: 0, rateChanges: [{effective: 2012-01-01, change: 0.25}]}";
    private static final String NO_TAIL = "tail: {method: none}";

    private static Sketch book(Measure volume, int before, int after) {
        return Sketch.paid("2010: 50 100 100", "2011: 50 100", "2012: 50")
                .rows(volume, "2010: " + before, "2011: " + before, "2012: " + after);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"expected-loss", "paid-bf", "paid-benktander", "paid-cape-cod", "paid-additive", "selected"})
    void aRiseInRatesIsNoRiseInLosses(String method) {
        Run run = Runs.latest(book(Measure.PREMIUM, 200, 250).experience(), NO_TAIL, RATES, "methods: [paid-additive]");

        assertThat(run.indication(method).line("2012").ultimate()).isCloseTo(100, within(1e-9));
    }

    @Test
    void anAnchorIsRestatedForEachOriginAndAGivenRatioIsNot() {
        Experience data = book(Measure.PREMIUM, 200, 250).experience();

        Indication anchored = Runs.latest(
                        data, NO_TAIL, RATES, "onLevel: {trend: 0.1, anchor: {origin: 2011, lossRatio: 0.6}}")
                .indication("expected-loss");
        Indication given =
                Runs.latest(data, NO_TAIL, RATES, "expectedLossRatio: 0.6").indication("expected-loss");

        assertThat(anchored.line("2011").ultimate()).isCloseTo(120, within(1e-9));
        assertThat(anchored.line("2012").ultimate()).isCloseTo(132, within(1e-9));
        assertThat(given.line("2012").ultimate()).isCloseTo(150, within(1e-9));
        assertThat(given.total().note()).contains("not restated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"expected-loss", "paid-bf", "paid-cape-cod", "paid-additive"})
    void exposureStandsInForPremium(String method) {
        Experience data = book(Measure.EXPOSURE, 4, 4).experience();

        Indication indication =
                Runs.latest(data, NO_TAIL, "methods: [paid-additive]").indication(method);

        assertThat(indication.line("2012").ultimate()).isCloseTo(100, within(1e-9));
        assertThat(indication.total().note()).contains("Exposure stands in");
        assertThat(Runs.latest(data, NO_TAIL, "{methods: [paid-additive], rules: {exposureForPremium: false}}")
                        .indication(method)
                        .total()
                        .note())
                .contains("There is no premium.");
    }

    @Test
    void aLossRatioIsNeverAppliedToExposure() {
        Experience data = book(Measure.EXPOSURE, 4, 5).experience();

        assertThat(Runs.latest(data, NO_TAIL, "expectedLossRatio: 0.7")
                        .indication("paid-bf")
                        .total()
                        .declined())
                .isTrue();
        assertThat(Runs.latest(data, NO_TAIL, "onLevel: {anchor: {origin: 2012, lossCost: 30}}")
                        .indication("paid-bf")
                        .line("2012")
                        .ultimate())
                .isCloseTo(50 + 75, within(1e-9));
    }
}
