package dev.reservewatch.report.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.run.Engine;
import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.runs.RunInput;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunHeader;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the pages show of a run whose engine had a tail of 1.25 by default, and of one whose steps are lost. */
class EarlierEngineTest {
    private static final Engine EARLIER = new Engine(
            "0", Assumptions.of(BasisAssumptions.DEFAULT.withTail(TailAssumptions.constant(1.25))), Set.of());
    private static final Engines KNOWING = new Engines(List.of(EARLIER));
    private static final Engines CORRECTED =
            new Engines(List.of(new Engine("0", Assumptions.DEFAULT, Set.copyOf(Methods.names()))));
    private static final RunInput INPUT = new RunInput(
            "x",
            LocalDate.of(2024, 12, 31),
            TableReader.read("""
            origin,valuation,paid
            2021,2021-12-31,100
            2021,2022-12-31,210
            2021,2023-12-31,250
            2021,2024-12-31,260
            2022,2022-12-31,100
            2022,2023-12-31,190
            2022,2024-12-31,230
            2023,2023-12-31,100
            2023,2024-12-31,200
            2024,2024-12-31,100
            """.getBytes(UTF_8), "x").segments().get("x"),
            List.of(),
            List.of());
    private static final Run RUN = INPUT.run(EARLIER);
    private static final String PATTERNS = Json.write(RUN.working(ReservingMethod::simulates));

    @Test
    void aChangedDefaultLeavesEveryStep() {
        LoadedRun run = loaded(KNOWING, PATTERNS);

        assertThat(run.notes()).isEmpty();
        assertThat(Json.read(Json.write(run.working()), JsonNode.class))
                .isEqualTo(Json.read(Json.write(RUN.working()), JsonNode.class));
        assertThat(run.working().at("/paid/tail/factor").asDouble()).isCloseTo(1.25, within(1e-12));
    }

    @Test
    void aCorrectedFaultLeavesThePatternsWithANote() {
        LoadedRun run = loaded(CORRECTED, PATTERNS);

        assertThat(run.working("paid-chain-ladder")).isEmpty();
        assertThat(run.development(Basis.PAID).orElseThrow().tail().factor()).isCloseTo(1.25, within(1e-12));
        assertThat(tables(Tab.WORKING, run)).last().asString().contains("Engine 0 made this run", "paid-chain-ladder");
    }

    @ParameterizedTest
    @EnumSource(names = {"WORKING", "RANGES", "WHOLE_TRIANGLE"})
    void whatACloseHasKeptOutlivesACorrection(Tab tab) {
        String kept = Json.write(loaded(KNOWING, PATTERNS).working());

        assertThat(tables(tab, loaded(CORRECTED, kept)))
                .containsAll(tables(tab, loaded(KNOWING, PATTERNS)))
                .hasSizeGreaterThan(1);
    }

    private static List<String> tables(Tab tab, LoadedRun run) {
        return tab.panels(new RunView(null, run, run, "paid-chain-ladder", Line.TOTAL)).stream()
                .map(panel -> panel.sheet().text())
                .toList();
    }

    private static LoadedRun loaded(Engines engines, String working) {
        RunHeader header = new RunHeader(
                new UUID(0, 1),
                "x",
                INPUT.valuation(),
                1,
                false,
                1,
                new UUID(0, 2),
                "submitter",
                Instant.EPOCH,
                null,
                Instant.EPOCH,
                "0",
                1);
        return new LoadedRun(header, new RecordedRun(INPUT, Results.of(RUN.indications()), "0", engines), working);
    }
}
