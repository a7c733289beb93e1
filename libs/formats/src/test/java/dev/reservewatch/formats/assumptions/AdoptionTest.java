package dev.reservewatch.formats.assumptions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.formats.BadInputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdoptionTest {

    private static final String ADOPTION =
            "{benchmark: us-private-auto, segments: [motor], effective: 2020-12-31, reason: Thin}";

    @Test
    void itKeepsTheOtherAssumptionsAndLeavesEarlierValuationsAlone() {
        AssumptionHistory after = adopt("{segment: motor, seed: 7}");

        assertThat(benchmarkAt(after, 2019)).isNull();
        assertThat(benchmarkAt(after, 2020)).isEqualTo("us-private-auto");
        assertThat(after.at("motor", LocalDate.of(2020, 12, 31)).seed()).isEqualTo(7);
    }

    @Test
    void laterVersionsTakeItUntilOneChoosesAnother() {
        AssumptionHistory after = adopt("""
                [{segment: motor, effective: 2021-12-31, seed: 8},
                 {segment: motor, effective: 2022-12-31, benchmark: us-workers-comp},
                 {segment: motor, effective: 2023-12-31, seed: 9}]""");

        assertThat(Stream.of(2021, 2022, 2023).map(year -> benchmarkAt(after, year)))
                .containsExactly("us-private-auto", "us-workers-comp", null);
        assertThat(after.at("motor", LocalDate.of(2021, 12, 31)).seed()).isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '{segments: [a], effective: 2020-12-31, reason: Why}'                                    | with the keys benchmark
            '{benchmark: us-private-auto, segments: [a], effective: 2020-12-31}'                     | and a reason
            '{benchmark: us-private-auto, segments: [], effective: 2020-12-31, reason: Why}'         | needs segments
            '{benchmark: {paid: {}}, segments: [a], effective: 2020-12-31, reason: Why}'             | benchmark.paid: give either
            '{benchmark: us-private-auto, segments: [a], effective: 2020-12-31, reason: Why, x: 1}'  | unknown key
            """)
    void refusesByName(String document, String message) {
        assertThatThrownBy(() -> Adoption.read(document.getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private static AssumptionHistory adopt(String standing) {
        List<AssumptionVersion> versions = new ArrayList<>(AssumptionsReader.read(standing.getBytes(UTF_8)));
        versions.addAll(Adoption.read(ADOPTION.getBytes(UTF_8)).versions(new AssumptionHistory(versions)));
        return new AssumptionHistory(versions);
    }

    private static String benchmarkAt(AssumptionHistory history, int year) {
        Benchmark benchmark =
                history.at("motor", LocalDate.of(year, 12, 31)).paid().benchmark();
        return benchmark == null ? null : benchmark.name();
    }
}
