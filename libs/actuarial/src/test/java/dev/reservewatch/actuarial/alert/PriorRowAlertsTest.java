package dev.reservewatch.actuarial.alert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;

class PriorRowAlertsTest {
    @Test
    void theTailsThatShaplandSelectsPassTheirCheck() {
        assertThat(rules("{}")).doesNotContain(Rule.TAIL_CHECK);
    }

    @Test
    void aTailThatIsTooLongFailsItsCheckAndOutrunsTheCaseReserves() {
        assertThat(rules("paid: {tail: {method: constant, factor: 1.2}}"))
                .contains(Rule.TAIL_CHECK, Rule.PRIOR_CASE_SHORT);
    }

    @Test
    void aRuleCanBeTurnedOffOrGivenAFloor() {
        assertThat(rules("{paid: {tail: {method: constant, factor: 1.2}}, alerts: {disabled: [tail-check]}}"))
                .contains(Rule.PRIOR_CASE_SHORT)
                .doesNotContain(Rule.TAIL_CHECK);
        assertThat(rules("{paid: {tail: {method: constant, factor: 1.2}}, alerts: {minimum: 1.0e+9}}"))
                .isEmpty();
    }

    private static List<Rule> rules(String settings) {
        return Findings.of(
                        Runs.latest(Examples.data("all-prior-medium"), Examples.settings("all-prior-medium"), settings)
                                .study(),
                        List.of())
                .stream()
                .map(Finding::rule)
                .toList();
    }
}
