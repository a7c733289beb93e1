package dev.reservewatch.actuarial.prior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Printed;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.run.Indication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mark R. Shapland, "The Analysis of 'All-Prior' Data": Tables 4.2 to 4.7 and Appendices A to E. */
class ShaplandTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "medium-paid",
                "medium-incurred",
                "low-paid",
                "low-incurred",
                "high-paid",
                "high-incurred",
                "medium-incurred-shifted",
                "low-incurred-shifted",
                "high-incurred-shifted"
            })
    void reproducesEveryFigureOf(String name) {
        ShaplandCase result = new ShaplandCase(name);
        assertThat(Printed.check(name, result::figure, "shapland/printed.csv", "shapland/corrected.csv"))
                .isGreaterThan(100);
    }

    @Test
    void mediumPaidGivesTheHeadlineFigures() {
        Indication paid = Runs.latest(Examples.data("all-prior-medium"), Examples.settings("all-prior-medium"))
                .indication("paid-chain-ladder");

        assertThat(paid.line("prior").unpaid()).isCloseTo(1_288.73, within(0.005));
        assertThat(paid.total().unpaid()).isCloseTo(633_642.13, within(0.005));
    }

    // The expected values are from an independent fit of the same objective with SciPy, started on the triangle's
    // curve.
    @ParameterizedTest
    @CsvSource({
        "medium-paid, 1.0032, 1252",
        "low-paid, 1.0109, 5696",
        "high-paid, 1.0123, 10444",
        "medium-incurred, 1.0000, -7",
        "low-incurred, 1.0027, 1200",
        "high-incurred, 0.9989, -451"
    })
    void fitsTheLevelOfTheTailToTheRow(String name, double tail, double future) {
        ShaplandCase result = new ShaplandCase(name, "tail: {method: all-prior, years: 20, factors: {}}");

        assertThat(result.figure("cdf", "", 120)).isCloseTo(tail, within(0.00005));
        assertThat(result.figure("future_development", "prior", 0)).isCloseTo(future, within(0.5));
    }
}
