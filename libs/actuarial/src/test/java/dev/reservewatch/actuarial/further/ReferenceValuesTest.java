package dev.reservewatch.actuarial.further;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.assumptions.OnLevelAssumptions;
import dev.reservewatch.actuarial.premium.Parallelogram;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The values that the papers, the peers and the formulas give, each within its own tolerance. */
class ReferenceValuesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "munich",
                "clark_ldf",
                "clark_cape_cod",
                "berquist_sherman",
                "case_outstanding",
                "case_factor",
                "frequency_severity",
                "trended_frequency_severity",
                "disposal_rate",
                "trended_elr",
                "on_level_cape_cod",
                "glm",
                "additive",
                "separation",
                "calendar_trend",
                "paid_incurred_chain",
                "cdr_run_off"
            })
    void everyRowIsMet(String method) {
        check(rows("further-methods", method), row -> Double.parseDouble(row.get("tolerance")));
    }

    /** The peers' optimisers stop early on Clark's curves. */
    @ParameterizedTest
    @ValueSource(strings = {"munich", "clark_ldf", "berquist_sherman"})
    void soAreThoseOfTheClassicTriangles(String method) {
        check(
                rows("classic", method),
                row -> !method.equals("clark_ldf") ? 1e-9 : row.get("settings").contains("peer=python") ? 1e-3 : 5e-3);
    }

    @Test
    void soAreTheOnLevelFactors() {
        assertThat(rows("further-methods", "on_level")).hasSize(55).allSatisfy(row -> {
            String[] settings = row.get("settings").split("[;=]");
            OnLevelAssumptions given = Settings.of("onLevel: {rateChanges: " + FurtherCase.changes(settings[1])
                            + ", term: " + settings[3] + "}")
                    .onLevel();
            Origin origin = Origin.parse(row.get("origin"));
            assertThat(new Parallelogram(given.rateChanges(), given.term())
                            .factor(origin.firstMonth(), origin.lastMonth()))
                    .isCloseTo(
                            Double.parseDouble(row.get("value")),
                            withinPercentage(100 * Double.parseDouble(row.get("tolerance"))));
        });
    }

    private static List<Map<String, String>> rows(String folder, String method) {
        return Sources.csv(Sources.referenceData(folder).resolve("expected.csv")).stream()
                .filter(row -> row.get("method").equals(method))
                .toList();
    }

    private static void check(List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> tolerance) {
        Map<String, FurtherCase> cases = new HashMap<>();
        SoftAssertions softly = new SoftAssertions();
        for (Map<String, String> row : rows) {
            FurtherCase result = cases.computeIfAbsent(
                    row.get("dataset") + row.get("settings"),
                    key -> new FurtherCase(row.get("dataset"), row.get("method"), row.get("settings")));
            double expected = Double.parseDouble(row.get("value"));
            softly.assertThat(result.figure(row.get("quantity"), row.get("origin")))
                    .as("%s", row)
                    .isCloseTo(expected, within(tolerance.applyAsDouble(row) * Math.abs(expected)));
        }
        softly.assertAll();
        assertThat(rows).hasSizeGreaterThan(5);
    }
}
