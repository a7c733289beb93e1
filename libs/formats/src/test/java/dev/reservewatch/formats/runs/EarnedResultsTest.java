package dev.reservewatch.formats.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.TableReader;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** By paid chain ladder 2025 comes to 440, of which 220 is earned and 110 is paid. */
class EarnedResultsTest {
    private static final ChainLadder PAID = new ChainLadder(Basis.PAID);
    private static final RunInput INPUT = new RunInput(
            "x",
            LocalDate.of(2025, 6, 30),
            TableReader.read(
                            "origin,valuation,paid\n2024,2024-06-30,100\n2024,2024-12-31,400\n2025,2025-06-30,110\n"
                                    .getBytes(UTF_8),
                            "x")
                    .segments()
                    .get("x"),
            List.of(),
            AssumptionsReader.read("tail: {method: none}".getBytes(UTF_8)));

    @Test
    void aRunStoresItsEarnedPart() {
        Run run = INPUT.run();
        RecordedRun recorded = recorded(Engine.CURRENT);

        assertThat(recorded.results().indications()).isEqualTo(run.indications());
        assertThat(recorded.results().reserves()).isEqualTo(run.earned());
        assertThat(recorded.results().includesUnearned(INPUT.valuation())).isFalse();
        assertThat(recorded.reproduce()).isEqualTo(new Reproduction.Exact());
    }

    @Test
    void anEarnedPartThatDoesNotRecomputeIsFound() {
        Results stored = recorded(Engine.CURRENT).results();
        Results altered = Json.read(Json.write(stored).replace("220.0", "221.0"), Results.class);

        assertThat(new RecordedRun(INPUT, altered, Run.ENGINE_VERSION, Engines.KNOWN).reproduce())
                .isInstanceOfSatisfying(
                        Reproduction.Differs.class,
                        differs -> assertThat(differs.difference()).startsWith("the earned part of"));
    }

    @Test
    void aRunOfTheFirstEngineKeepsItsTotalAndStillGivesItsEarnedPart() {
        RecordedRun first = recorded(Engine.FIRST);

        assertThat(first.results().includesUnearned(INPUT.valuation())).isTrue();
        assertThat(first.results().reserve(PAID.name()).orElseThrow().total().unpaid())
                .isCloseTo(330, within(1e-9));
        assertThat(first.earned(PAID.name()).orElseThrow().total().unpaid()).isCloseTo(110, within(1e-9));
    }

    @Test
    void aBridgeFromTheFirstEngineShowsTheSwitchAsItsOwnStep() {
        AnalysisOfChange change = recorded(Engine.CURRENT)
                .changeSince(recorded(Engine.FIRST), PAID)
                .orThrow();

        assertThat(change.steps())
                .filteredOn(step -> step.amount().signum() != 0)
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.name()).isEqualTo(AnalysisOfChange.Cause.CHANGED_ENGINE);
                    assertThat(step.amount().doubleValue()).isCloseTo(-220, within(1e-9));
                });
        assertThat(change.notes()).anyMatch(note -> note.contains("includes the switch"));
    }

    private static RecordedRun recorded(Engine engine) {
        Results stored = Json.read(Json.write(Results.of(INPUT.run(engine))), Results.class);
        return new RecordedRun(INPUT, stored, engine.version(), Engines.KNOWN);
    }
}
