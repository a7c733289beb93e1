package dev.reservewatch.actuarial.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticTest {
    private static Study study(List<Cell> cells, int year) {
        return new Study(Snapshot.of(Experience.of(cells), LocalDate.of(year, 12, 31)), Assumptions.DEFAULT);
    }

    private static Cell cell(int origin, int year, int paid, int reported, int claims, int closed) {
        return new Cell(
                Origin.year(origin),
                LocalDate.of(year, 12, 31),
                Map.of(
                        Measure.PAID,
                        BigDecimal.valueOf(paid),
                        Measure.REPORTED,
                        BigDecimal.valueOf(reported),
                        Measure.REPORTED_COUNT,
                        BigDecimal.valueOf(claims),
                        Measure.CLOSED_COUNT,
                        BigDecimal.valueOf(closed),
                        Measure.PREMIUM,
                        BigDecimal.valueOf(2000)));
    }

    /** The newest origin has paid 200 and reported 800, on 16 claims of which 4 are closed. Counts grow by a quarter. */
    @ParameterizedTest
    @CsvSource({
        "PAID_TO_REPORTED, 0.25",
        "AVERAGE_CASE_RESERVE, 50",
        "PAID_SEVERITY, 50",
        "REPORTED_SEVERITY, 50",
        "CLOSURE_RATE, 0.25",
        "DISPOSAL_RATE, 0.2",
        "FREQUENCY, 8",
        "PAID_LOSS_RATIO, 0.1",
        "REPORTED_LOSS_RATIO, 0.4"
    })
    void eachIsItsRatio(Diagnostic diagnostic, double expected) {
        List<Reading> readings = diagnostic.of(study(
                List.of(
                        cell(2020, 2020, 100, 300, 8, 3),
                        cell(2020, 2021, 400, 450, 10, 9),
                        cell(2021, 2021, 200, 800, 16, 4)),
                2021));

        assertThat(readings).extracting(Reading::latest).containsExactly(false, true, true);
        assertThat(readings.get(2).value()).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aCellWithNothingToDivideByIsLeftOut() {
        assertThat(Diagnostic.AVERAGE_CASE_RESERVE.of(study(List.of(cell(2020, 2020, 100, 120, 5, 5)), 2020)))
                .isEmpty();
    }

    @Test
    void onlyTheOddCellIsMarked() {
        int[] paid = {400, 410, 395, 405, 390, 250};
        List<Cell> cells = IntStream.range(0, 6)
                .mapToObj(i -> cell(2020 + i, 2020 + i, paid[i], 1000, 1, 1))
                .toList();

        assertThat(Diagnostic.PAID_TO_REPORTED.of(study(cells, 2025)))
                .extracting(Reading::departure)
                .containsExactly(0, 0, 0, 0, 0, -1);
    }

    /** Ratios of 1.9, 2 and 2.1 on equal losses have a standard deviation of 0.1. */
    @Test
    void residualsAreInStandardDeviations() {
        List<Cell> cells = IntStream.range(0, 3)
                .boxed()
                .flatMap(i -> Stream.of(
                        cell(2020 + i, 2020 + i, 100, 300, 1, 1), cell(2020 + i, 2021 + i, 190 + 10 * i, 300, 1, 1)))
                .toList();

        assertThat(Residuals.of(study(cells, 2023), Basis.PAID).stream()
                        .mapToDouble(Reading::value)
                        .toArray())
                .containsExactly(new double[] {-1, 0, 1}, within(1e-12));
        assertThat(Residuals.of(study(cells, 2023), Basis.REPORTED)).isEmpty();
    }
}
