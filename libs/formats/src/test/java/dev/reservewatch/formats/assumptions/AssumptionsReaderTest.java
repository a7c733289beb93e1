package dev.reservewatch.formats.assumptions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.reference.Fixtures;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssumptionsReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tial: {method: none}                    | unknown key "tial"
            tail: {metod: none}                     | tail.metod: unknown key
            paid: {tail: {years: 0}}                | years must be from 1 to 100
            development: {average: median}          | development.average: expected one of volume, simple
            development: {periods: 2.5}             | development.periods: expected a whole number
            expectedLossRatio: 70                   | a fraction such as 0.70
            expectedLossRatio: .nan                 | not valid YAML
            tail: {method: none, factor: 1.05}      | only a constant tail takes a factor
            effective: 2013-02-30                   | effective: expected a date
            author: someone                         | unknown key "author"
            '{"seed": 1, "seed": 2}'                | Duplicate field
            methods: [paid-munch]                   | methods: "paid-munch" is not a method
            glm: {power: 3}                         | power must be from 1 to 2
            clark: {curve: normal}                  | clark.curve: expected one of log-logistic, weibull
            inflation: {future: 5}                  | a fraction such as 0.03
            onLevel: {rateChanges: [{change: 0.1}]} | effective is missing
            onLevel: {lawChanges: [{effective: 2020-01-01}]} | change
            onLevel: {anchor: {origin: 2020}}       | either a lossRatio or a lossCost
            just words                              | keys with values
            """)
    void refusesByName(String document, String message) {
        assertThatThrownBy(() -> Fixtures.assumptions(document))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'selected: {overrides: [{origin: 2012, unpaid: 80}]}'          | it needs a reason
            'selected: {weights: [{methods: {guess: 1}, reason: Why}]}'    | "guess" is not a method
            'development: {toUltimate: {12: 3, 24: 2, 48: 1}}'             | evenly spaced
            """)
    void refusesASelectionThatCannotBeFollowed(String document, String message) {
        assertThatThrownBy(() -> Fixtures.assumptions(document)).hasMessageContaining(message);
    }

    @Test
    void aTailFactorAloneSelectsAConstantTail() {
        assertThat(Fixtures.assumptions("tail: {method: exponential}", "tail: {factor: 1.2}")
                        .paid()
                        .tail())
                .isEqualTo(TailAssumptions.constant(1.2));
    }

    @Test
    void anEmptyValueReturnsAKeyToItsDefault() {
        assertThat(Fixtures.assumptions(
                        "tail: {fitFrom: 24}\nexpectedLossRatio: 0.7",
                        "tail: {fitFrom: null}\nexpectedLossRatio: null"))
                .isEqualTo(Assumptions.DEFAULT);
    }

    @Test
    void aBasisBlockOverridesKeyByKey() {
        Assumptions read =
                Fixtures.assumptions("development: {average: simple, periods: 3}\npaid: {development: {periods: 5}}");

        assertThat(read.paid().development().averaging())
                .isEqualTo(new FactorChoice.Averaged(Average.SIMPLE, 5, false));
        assertThat(read.reported().development().averaging())
                .isEqualTo(new FactorChoice.Averaged(Average.SIMPLE, 3, false));
    }

    @Test
    void aSegmentsVersionInForceLiesOverTheDefaultsInForce() {
        AssumptionHistory history = new AssumptionHistory(AssumptionsReader.read("""
                seed: 7
                expectedLossRatio: 0.5
                ---
                segment: motor
                effective: 2012-12-31
                expectedLossRatio: 0.8
                """.getBytes(UTF_8)));

        assertThat(history.at("motor", LocalDate.of(2012, 11, 30)).paid().expectedLossRatio())
                .isEqualTo(0.5);
        assertThat(history.at("motor", LocalDate.of(2012, 12, 31)).paid().expectedLossRatio())
                .isEqualTo(0.8);
        assertThat(history.at("motor", LocalDate.of(2012, 12, 31)).seed()).isEqualTo(7);
        assertThat(history.at("home", LocalDate.of(2012, 12, 31)).paid().expectedLossRatio())
                .isEqualTo(0.5);
    }

    @Test
    void aCountOfOriginsTakesThePlaceOfRelativeUnpaidsYears() {
        assertThat(Fixtures.assumptions("relativeUnpaid: {periods: 3}")
                        .relativeUnpaid()
                        .years())
                .isNull();
        assertThat(Fixtures.assumptions("relativeUnpaid: {trend: 0.05}")
                        .relativeUnpaid()
                        .years())
                .isEqualTo(3);
    }
}
