package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.reading.result.Table;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnPartsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Gross paid,Net paid,Gross premium,Net premium | x [gross] {PAID=40, PREMIUM=20}; x [net] {PAID=30, PREMIUM=10}
            Paid,Net paid,Premium,Recoveries | x [gross] {PAID=40, PREMIUM=20}; x [net] {PAID=30}
            Gross paid,Ceded paid,Net paid,Salvage | x [ceded loss] {PAID=30}; x [gross loss] {PAID=40}; x [gross recoveries] {PAID=10}; x [net loss] {PAID=20}
            Paid loss,Paid ALAE,Recoveries,Reported count | x [alae] {PAID=30}; x [loss] {PAID=40, REPORTED_COUNT=10}; x [recoveries] {PAID=20}
            Net paid loss,Net paid loss adjustment expense,Note,Other | x [net alae] {PAID=30}; x [net loss] {PAID=40}
            Paid,Recoveries,Note,Other | x {PAID=40}
            """)
    void eachViewAndComponentIsASegment(String headings, String segments) {
        assertThat(read(headings).segments().entrySet().stream()
                        .map(one -> one.getKey() + " " + one.getValue().get(0).amounts())
                        .collect(joining("; ")))
                .isEqualTo(segments);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Paid,Ceded paid,A,B",
                "Paid loss and ALAE,Paid ALAE,A,B",
                "Paid,Paid net of salvage,A,B",
                "Total paid,Paid expense,A,B",
                "Paid loss,Paid ULAE expense,A,B"
            })
    void columnsThatMayOverlapAreStillAQuestion(String headings) {
        assertThatThrownBy(() -> read(headings)).hasMessageContaining("could each be paid");
    }

    @Test
    void theNameSaysWhatTheSegmentIsUnlessItsAssumptionsDo() {
        AssumptionHistory history = new AssumptionHistory(
                AssumptionsReader.read("[{class: all}, {segment: 'b [ceded]', class: motor}]".getBytes(UTF_8)));

        assertThat(history.at("a [net alae]", LocalDate.MAX).labels())
                .isEqualTo(Map.of("class", "a", "view", "net", "component", "alae"));
        assertThat(history.at("b [ceded]", LocalDate.MAX).labels())
                .isEqualTo(Map.of("class", "motor", "view", "ceded"));
        assertThat(history.at("c [other]", LocalDate.MAX).labels()).isEqualTo(Map.of("class", "all"));
    }

    private static Table read(String headings) {
        return TableReader.read(
                ("origin,valuation," + headings + "\n2020,2020-12-31,40,30,20,10\n").getBytes(UTF_8), "x");
    }
}
