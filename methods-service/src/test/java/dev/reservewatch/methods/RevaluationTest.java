package dev.reservewatch.methods;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.events.Cause;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevaluationTest {
    private static final Cause CAUSE = new Cause(new UUID(0, 1), "actuary", Instant.EPOCH, null, null);
    private static final List<Cell> CELLS =
            List.of(paid(2024, "2024-12-31", 1000), paid(2024, "2025-12-31", 1500), paid(2025, "2025-12-31", 1200));

    @Test
    void aRunUsesTheCellsAndAssumptionsOfItsEvent() {
        RunComputed run = run(CELLS, "{tail: {factor: 1.1}, seed: 42, currency: EUR, units: 1000}");

        // 1500 * 1.1 + 1200 * 1.5 * 1.1, less the 2700 paid.
        assertThat(run.results()
                        .indication("paid-chain-ladder")
                        .orElseThrow()
                        .total()
                        .unpaid())
                .isCloseTo(930, within(1e-9));
        assertThat(run.seed()).isEqualTo(42);
        assertThat(run.engineVersion()).isEqualTo(Run.ENGINE_VERSION);
        assertThat(run.profile().currency()).isEqualTo("EUR");
        assertThat(run.profile().units()).isEqualTo(1000);
    }

    @Test
    void anEventThatHasTravelledGivesTheSameBytes() {
        RunComputed run = run(CELLS, "tail: {factor: 1.1}");
        TriangleRevised travelled = Json.read(Json.write(run.input()), TriangleRevised.class);

        assertThat(Json.write(Revaluation.answer(travelled))).isEqualTo(Json.write(run));
    }

    @Test
    void aWithdrawnValuationStillHasARunButNoFigure() {
        RunComputed run = run(List.of(), "{}");

        assertThat(run.results().indications())
                .allMatch(indication -> indication.total().ultimate() == null);
        assertThat(run.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2022-12-31, 2023-12-31, 2024-12-31",
        "2023-08-31, 2023-11-30, 2024-02-29",
        "2020-12-31, 2023-12-31, 2024-12-31"
    })
    void theNextDiagonalIsExpectedAfterTheLastGapOrAYearAtMost(String before, String latest, LocalDate next) {
        RunComputed run = run(List.of(paid(2020, before, 1), paid(2020, latest, 2)), "{}");

        assertThat(run.profile().nextValuation()).isEqualTo(next);
    }

    @Test
    void noDiagonalIsExpectedWhereNoneCanBeOverdue() {
        assertThat(run(CELLS, "alerts: {disabled: [overdue]}").profile().nextValuation())
                .isNull();
    }

    @Test
    void theMarkerOfCompletionKeepsItsCount() {
        assertThat(Revaluation.answer(new Progress.TrianglesPublished("motor", CAUSE.submission(), 3)))
                .isEqualTo(new Progress.RunsPublished("motor", CAUSE.submission(), 3));
    }

    @Test
    void anEventOfAnotherTopicIsRefused() {
        assertThatThrownBy(() -> Revaluation.answer(new Progress.RunsPublished("motor", CAUSE.submission(), 3)))
                .hasMessage("unexpected event dev.reservewatch.runs-published.v1");
    }

    private static RunComputed run(List<Cell> cells, String assumptions) {
        LocalDate valuation =
                cells.stream().map(Cell::valuation).max(LocalDate::compareTo).orElse(LocalDate.of(2025, 12, 31));
        return (RunComputed) Revaluation.answer(new TriangleRevised(
                "motor",
                valuation,
                1,
                1,
                CAUSE,
                cells,
                List.of(),
                List.of(),
                AssumptionsReader.readFor("motor", assumptions.getBytes(UTF_8))));
    }

    private static Cell paid(int origin, String valuation, int amount) {
        return Cell.of(Origin.year(origin), LocalDate.parse(valuation), Measure.PAID, BigDecimal.valueOf(amount));
    }
}
