package dev.reservewatch.formats.assumptions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reference.Fixtures;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class JudgmentChangesTest {
    private static final String CHAIN_LADDER =
            "selected: {weights: [{methods: {paid-chain-ladder: 1}, reason: Paid alone}]}\n";
    private static final Snapshot SNAPSHOT = Snapshot.of(
            Experience.of(TableReader.read("""
                    origin,valuation,paid
                    2022,2022-12-31,100
                    2022,2023-12-31,300
                    2022,2024-12-31,300
                    2023,2023-12-31,100
                    2023,2024-12-31,200
                    2024,2024-12-31,100
                    """.getBytes(UTF_8), "x").segments().get("x")), LocalDate.of(2024, 12, 31));

    /** The first factor falls from 2.5 to 2, on 100. A tail of 10% then falls on ultimates of 700. */
    @Test
    void eachDifferenceHasItsWordsAndItsMoney() {
        List<JudgmentChanges.Change> changes = JudgmentChanges.between(
                SNAPSHOT,
                Fixtures.assumptions(CHAIN_LADDER + "tail: {method: none}"),
                Fixtures.assumptions(CHAIN_LADDER
                        + "tail: {factor: 1.1}\npaid: {development: {exclude: [{origin: 2022, age: 12}]}}"));

        assertThat(changes)
                .extracting(JudgmentChanges.Change::words)
                .containsExactly(
                        "Paid development exclude: added (origin 2022, age 12)",
                        "Tail: method from none to constant; factor from none to 1.1");
        assertThat(changes.stream().mapToDouble(JudgmentChanges.Change::moved).toArray())
                .containsExactly(new double[] {-50, 70}, within(1e-9));
    }

    @Test
    void theSameAssumptionsSpelledOtherwiseDoNotDiffer() {
        assertThat(JudgmentChanges.between(
                        SNAPSHOT,
                        Fixtures.assumptions("tail: {factor: 1.1}"),
                        Fixtures.assumptions("{paid: {tail: {factor: 1.1}}, reported: {tail: {factor: 1.1}}}")))
                .isEmpty();
    }
}
