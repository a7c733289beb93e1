package dev.reservewatch.formats.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.TableReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Two invented engines differ in one default: the first has no tail, and the second one of 1.1. */
class RecordedRunTest {
    private static final String METHOD = "paid-chain-ladder";
    private static final ReservingMethod CHAIN_LADDER = Methods.named(METHOD).orElseThrow();
    private static final Engine FIRST = engine("first", TailAssumptions.of(TailMethod.NONE));
    private static final Engine SECOND = engine("second", TailAssumptions.constant(1.1));
    private static final Engines BOTH = new Engines(List.of(FIRST, SECOND));
    private static final String AT_2024 = "2023,2023-12-31,100\n2023,2024-12-31,200\n2024,2024-12-31,100\n";
    private static final String AT_2025 = AT_2024 + "2023,2025-12-31,200\n2024,2025-12-31,200\n2025,2025-12-31,50\n";

    @Test
    void aRunKeepsItsFiguresAndWorkingWhenADefaultChanges() {
        RecordedRun stored = made(FIRST, input(AT_2024, 2024));

        assertThat(stored.input().run(SECOND).indication(METHOD).total().unpaid())
                .isCloseTo(140, within(1e-9));
        assertThat(stored.reproduce()).isEqualTo(new Reproduction.Exact());
        assertThat(stored.lostMethods()).isEmpty();
        Run again = stored.reproduced(METHOD).orElseThrow();
        assertThat(again.indication(METHOD).total().unpaid()).isEqualTo(100);
        assertThat(again.working().paid().tail().factor()).isEqualTo(1);
    }

    @Test
    void assumptionsLieOverTheRunsOwnDefaults() {
        RunInput data = input(AT_2024, 2024);
        RunInput input = new RunInput(
                "x",
                data.valuation(),
                data.cells(),
                List.of(),
                AssumptionsReader.read("{currency: EUR, tail: null}".getBytes(UTF_8)));

        assertThat(made(SECOND, input).study().assumptions().paid().tail().factor())
                .isEqualTo(1.1);
    }

    /** With no tail 100 is unpaid and then 50; a tail of 1.1 adds a tenth of the 500 of ultimates. */
    @Test
    void theEnginesEffectIsAStepOfItsOwn() {
        AnalysisOfChange change = made(SECOND, input(AT_2025, 2025))
                .changeSince(made(FIRST, input(AT_2024, 2024)), CHAIN_LADDER)
                .orThrow();

        assertThat(change.opening()).isEqualByComparingTo("100");
        assertThat(amounts(change)).containsExactly(new double[] {0, -100, 0, 50, 0, 0, 0, 50}, within(1e-9));
        assertThat(change.steps().get(7).name()).isEqualTo(AnalysisOfChange.Cause.CHANGED_ENGINE);
        assertThat(change.closing().doubleValue()).isCloseTo(100, within(1e-9));
        assertAddsUp(change);
    }

    @Test
    void aRecalculationMovesOnlyTheEnginesStep() {
        RunInput input = input(AT_2024, 2024);

        AnalysisOfChange change = made(SECOND, input)
                .changeSince(made(FIRST, input), CHAIN_LADDER)
                .orThrow();

        assertThat(amounts(change)).containsExactly(new double[] {0, 0, 0, 0, 0, 0, 0, 40}, within(1e-9));
    }

    @Test
    void twoRunsOfAnEarlierEngineHaveNoSuchStep() {
        AnalysisOfChange change = made(FIRST, input(AT_2025, 2025))
                .changeSince(made(FIRST, input(AT_2024, 2024)), CHAIN_LADDER)
                .orThrow();

        assertThat(amounts(change)).containsExactly(new double[] {0, -100, 0, 50, 0, 0, 0}, within(1e-9));
        assertThat(change.notes()).isEmpty();
    }

    @Test
    void aCorrectedFaultLeavesTheStoredTotalAndLosesOnlyThatMethodsSteps() {
        Engines engines = new Engines(List.of(new Engine("first", FIRST.defaults(), Set.of(METHOD))));
        RecordedRun faulty = faulty(engines);

        assertThat(faulty.reproduce()).isEqualTo(new Reproduction.Corrected(List.of(METHOD)));
        assertThat(faulty.lostMethods()).containsExactly(METHOD);
        assertThat(faulty.reproduced(METHOD)).isEmpty();
        assertThat(faulty.reproduced("selected")).isPresent();
        assertThat(faulty.changeFromNothing(CHAIN_LADDER).orThrow().closing()).isEqualByComparingTo("107");

        AnalysisOfChange change = made(FIRST, input(AT_2025, 2025))
                .changeSince(faulty, CHAIN_LADDER)
                .orThrow();
        assertThat(change.opening()).isEqualByComparingTo("107");
        assertThat(amounts(change)).containsExactly(new double[] {0, -100, 0, 50, 0, 0, 0, -7}, within(1e-9));
        assertAddsUp(change);
    }

    @Test
    void aDifferenceThatNoCorrectionCoversIsNamed() {
        assertThat(faulty(BOTH).reproduce())
                .isEqualTo(new Reproduction.Differs(
                        "paid-chain-ladder for total is stored as 407.0 and recomputes as 400.0"));
    }

    @Test
    void anUnknownEngineIsSaidToBe() {
        RecordedRun stored = faulty(new Engines(List.of(SECOND)));

        assertThat(stored.reproduce()).isEqualTo(new Reproduction.UnknownEngine());
        assertThat(stored.lostMethods()).contains(METHOD);
    }

    /** As if the first engine had added 7 to the chain ladder's total. */
    private static RecordedRun faulty(Engines engines) {
        RunInput input = input(AT_2024, 2024);
        List<Indication> indications = new ArrayList<>(input.run(FIRST).indications());
        List<Line> lines = new ArrayList<>(indications.get(0).lines());
        lines.set(2, new Line(Line.TOTAL, 300.0, null, 407.0, null, ""));
        indications.set(0, new Indication(METHOD, lines));
        return new RecordedRun(input, Results.of(indications), "first", engines);
    }

    private static void assertAddsUp(AnalysisOfChange change) {
        assertThat(change.steps().stream().map(AnalysisOfChange.Step::amount).reduce(change.opening(), BigDecimal::add))
                .isEqualByComparingTo(change.closing());
    }

    private static double[] amounts(AnalysisOfChange change) {
        return change.steps().stream()
                .mapToDouble(step -> step.amount().doubleValue())
                .toArray();
    }

    private static Engine engine(String version, TailAssumptions tail) {
        return new Engine(version, Assumptions.of(BasisAssumptions.DEFAULT.withTail(tail)), Set.of());
    }

    private static RunInput input(String rows, int year) {
        List<Cell> cells = TableReader.read(("origin,valuation,paid\n" + rows).getBytes(UTF_8), "x")
                .segments()
                .get("x");
        return new RunInput("x", LocalDate.of(year, 12, 31), cells, List.of(), List.of());
    }

    private static RecordedRun made(Engine engine, RunInput input) {
        Results stored = Json.read(Json.write(Results.of(input.run(engine).indications())), Results.class);
        return new RecordedRun(input, stored, engine.version(), BOTH);
    }
}
