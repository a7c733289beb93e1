package dev.reservewatch.actuarial.run;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reservewatch.actuarial.reference.Sources;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The results of chainladder-python and R ChainLadder on the classic triangles. */
class ClassicTrianglesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "factors",
                "chain_ladder",
                "bornhuetter_ferguson",
                "tail",
                "benktander",
                "cape_cod",
                "mack",
                "merz_wuethrich",
                "calendar_year_test",
                "correlation_test"
            })
    void agreesWithThePeersOn(String method) {
        Map<List<String>, List<Map<String, String>>> cases =
                Sources.csv(Sources.referenceData("classic").resolve("expected.csv")).stream()
                        .filter(row -> row.get("method").equals(method))
                        // Only Bondy's original tail is offered.
                        .filter(row -> !row.get("settings").contains("generalized_bondy"))
                        .collect(Collectors.groupingBy(row -> List.of(row.get("dataset"), row.get("settings"))));
        SoftAssertions softly = new SoftAssertions();
        cases.forEach((key, rows) -> {
            ClassicCase result = new ClassicCase(key.get(0), method, key.get(1));
            for (Map<String, String> row : rows) {
                double expected = Double.parseDouble(row.get("value"));
                softly.assertThat(result.figure(row.get("quantity"), row.get("origin")))
                        .as("%s", row)
                        .isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
            }
        });
        softly.assertAll();
        assertThat(cases).hasSizeGreaterThan(4);
    }

    @ParameterizedTest
    @CsvSource({"genins, hat", "genins, dof", "mw2008, hat", "mw2008, dof", "raa, hat", "raa, dof"})
    void theBootstrapAgreesWithinSamplingError(String dataset, String residuals) {
        List<Map<String, String>> rows = Sources.csv(
                        Sources.referenceData("classic").resolve("expected.csv"))
                .stream()
                .filter(row -> row.get("dataset").equals(dataset)
                        && row.get("settings").contains("residuals=" + residuals))
                .toList();
        Map<String, Double> peer =
                rows.stream().collect(toMap(row -> row.get("quantity"), row -> Double.valueOf(row.get("value"))));
        ClassicCase result =
                new ClassicCase(dataset, "odp_bootstrap", rows.get(0).get("settings"));

        assertThat(result.figure("scale", "")).isCloseTo(peer.get("scale"), withinPercentage(1e-7));
        for (String quantity : List.of("mean", "sd", "q50", "q75", "q95", "q99", "q99.5")) {
            // Four standard errors of the difference between two runs of 100,000.
            assertThat(result.figure(quantity, "total"))
                    .as(quantity)
                    .isCloseTo(peer.get(quantity), within(4 * Math.sqrt(2) * peer.get(quantity + "_sampling_se")));
        }
    }
}
