package dev.reservewatch.actuarial.alert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.SyntheticBook;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Experience;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlantedProblemsTest {
    @ParameterizedTest
    @CsvSource({
        "synthetic-auto-east, CALENDAR_SHOCK",
        "synthetic-liability-west, BOOKED_SHORT",
        "synthetic-liability-west, BOOKED_PERSISTENTLY_LOW",
        "synthetic-workers-comp-east, CREEP",
        "synthetic-workers-comp-east, DIVERGENCE",
        "synthetic-marine-europe, EMERGENCE",
        "synthetic-property-west, INCOMPLETE"
    })
    void findsThePlantedProblem(String segment, Rule rule) {
        Study study = Runs.latest(Experience.of(SyntheticBook.segments().get(segment)))
                .study();

        assertThat(Findings.of(study, List.of())).extracting(Finding::rule).contains(rule);
    }
}
