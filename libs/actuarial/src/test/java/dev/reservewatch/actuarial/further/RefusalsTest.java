package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.Sketch;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a model does not suit the data, it says why. */
class RefusalsTest {
    private static final Experience FALLING = Sketch.paid(
                    "2010: 100 150 140 130", "2011: 110 160 150", "2012: 90 140", "2013: 100")
            .experience();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paid-glm              | the increments to 36 months add up to zero or less
            paid-calendar-trend   | that of 2010 to 36 months is not, nor are 2 more
            paid-clark            | No growth curve fits
            paid-clark-cape-cod   | There is no premium
            paid-additive         | There is no premium
            paid-munich           | There are no reported losses
            paid-berquist-sherman | closed claim counts
            frequency-severity    | There are no reported claim counts
            """)
    void aRefusalNamesItsCause(String method, String cause) {
        Line total = Further.run(FALLING, "{}", method).indication(method).total();

        assertThat(total.ultimate()).isNull();
        assertThat(total.note()).contains(cause);
    }

    @Test
    void oneRatioFromNextToNothingGivesNoWildNumber() {
        Experience data = Sketch.paid("2010: 100 600 610", "2011: 100 150", "2012: 100")
                .rows(Measure.REPORTED, "2010: 100.01 610 612", "2011: 160 170", "2012: 170")
                .experience();

        assertThat(Further.run(data, "{}", "case-outstanding")
                        .indication("case-outstanding")
                        .line("2012")
                        .note())
                .contains("too far to rely on");
        // 2011 paid 50 on its 60 and kept 20; then 2010 paid 10 on its 10 and kept 2.
        assertThat(Further.run(data, "development: {exclude: [{origin: 2010, age: 12}]}", "case-outstanding")
                        .indication("case-outstanding")
                        .line("2012")
                        .unpaid())
                .isCloseTo(70 * (50 + 20 * 1.2) / 60, within(1e-9));
    }

    @Test
    void theCaseFactorNeedsNoHistory() {
        Experience today =
                Sketch.paid("2020: 0").rows(Measure.REPORTED, "2020: 400").experience();

        Run run = Further.run(
                today,
                "{paid: {development: {toUltimate: {12: 10}}}, reported: {development: {toUltimate: {12: 2}}}}",
                "case-factor");

        assertThat(run.indication("case-factor").total().unpaid()).isCloseTo(400 * 0.9 / 0.4, within(1e-9));
    }
}
