package dev.reservewatch.actuarial.assumptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Experience;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that no paper's example uses, each against a hand calculation. */
class SettingsTest {
    private static final Experience DATA = CanonicalCsv.experience("""
            origin,valuation,paid,reported,premium,exposure,reported_count,closed_count,booked
            2011,2011-12-31,100,200,400,10,30,10,
            2011,2012-12-31,200,250,400,10,30,25,260
            2012,2012-12-31,120,270,500,15,40,10,
            """);

    // 2011 had 160 unpaid a year ago. The factors are 2 on paid and 1.25 on reported.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            relative-unpaid     | relativeUnpaid: {weights: {exposure: 1}}                                         | 360
            relative-unpaid     | relativeUnpaid: {weights: {open-counts: 1}, trend: 0.1}                          | 384
            relative-unpaid     | relativeUnpaid: {weights: {steady-state: 3, premium: 1}, trend: 0.05}            | 296
            relative-unpaid-1   | relativeUnpaid: {oldestOrigin: 2011, oldestUnpaid: 100}                          | 420
            expected-loss       | expectedLossRatio: 0.7                                                           | 350
            paid-whole-triangle-bf | '{expectedLossRatio: 0.8, wholeTriangle: {prior: expected-losses}}'           | 320
            selected            | 'selected: {overrides: [{origin: 2012, unpaid: 80, reason: Commuted}]}'          | 200
            selected            | 'selected: {weights: [{toAge: 12, methods: {paid-chain-ladder: 3, reported-chain-ladder: 1}, reason: Young}]}' | 264.375
            """)
    void givesTheNewestOriginsUltimate(String method, String settings, double ultimate) {
        assertThat(Runs.latest(DATA, settings).indication(method).line("2012").ultimate())
                .isCloseTo(ultimate, within(1e-9));
    }

    @Test
    void aWeightedMethodThatDeclinesIsNotSilentlyDropped() {
        Line line = Runs.latest(DATA, "selected: {weights: [{methods: {booked: 1, paid-bf: 1}, reason: Both}]}")
                .indication("selected")
                .line("2012");

        assertThat(line.declined()).isTrue();
        assertThat(line.note()).startsWith("The weights need booked.");
    }
}
