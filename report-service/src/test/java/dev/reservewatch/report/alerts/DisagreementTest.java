package dev.reservewatch.report.alerts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisagreementTest {
    @ParameterizedTest
    @CsvSource({
        ", 120, 20, net unpaid of 120 is above",
        "130, , 30, ceded unpaid of 130 is above",
        "30, 64, 6, gross less ceded is 70"
    })
    void whatIsAtStakeIsHowFarTheViewsAreApart(Double ceded, Double net, double atStake, String words) {
        Disagreement found = Disagreement.of(100, ceded, net).orElseThrow();

        assertThat(found.atStake()).isEqualTo(atStake);
        assertThat(found.message()).contains(words);
    }

    @Test
    void twoViewsInOrderCannotDisagree() {
        assertThat(Disagreement.of(100, null, 70.0)).isEmpty();
        assertThat(Disagreement.of(100, 30.0, null)).isEmpty();
    }
}
