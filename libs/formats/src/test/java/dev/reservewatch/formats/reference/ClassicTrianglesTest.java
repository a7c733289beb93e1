package dev.reservewatch.formats.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The results of chainladder-python and R ChainLadder on the classic triangles. */
class ClassicTrianglesTest {

    @ParameterizedTest
    @ValueSource(strings = {"factors", "chain_ladder", "bornhuetter_ferguson", "tail"})
    void agreesWithThePeersOn(String method) {
        Map<List<String>, List<Map<String, String>>> cases =
                Fixtures.csv(Fixtures.referenceData("classic").resolve("expected.csv")).stream()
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
}
