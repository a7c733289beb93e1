package dev.reservewatch.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.CanonicalCsv;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Settings;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reference.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library's tests hold the examples to the papers. These show that the product's readers give it the same inputs. */
class ExamplesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "all-prior-high",
                "all-prior-low",
                "all-prior-medium",
                "booked-vs-mechanical",
                "early-maturity",
                "excess-layer",
                "relative-unpaid",
                "whole-triangle"
            })
    void anExampleIsReadAsThePapersTestTakesIt(String name) {
        String settings = Examples.settings(name);

        assertThat(Fixtures.exampleData(name).cells())
                .isNotEmpty()
                .isEqualTo(Examples.data(name).cells());
        assertThat(Fixtures.assumptions(settings))
                .isNotEqualTo(Assumptions.DEFAULT)
                .isEqualTo(Settings.of(settings));
    }

    @ParameterizedTest
    @ValueSource(strings = {"berqsherm", "genins", "mcl", "mw2008", "quarterly", "raa"})
    void aClassicTriangleIsReadAsThePeersTestTakesIt(String name) {
        Path file = Sources.referenceData("classic").resolve(name + ".csv");
        Map<String, List<Cell>> expected = new TreeMap<>();
        CanonicalCsv.segments(Sources.text(file)).forEach((segment, data) -> expected.put(segment, data.cells()));

        assertThat(TableReader.read(Sources.bytes(file), null).segments()).isEqualTo(expected);
    }

    @Test
    void theMediumExampleGivesShaplandsHeadlineFigures() {
        Indication paid = Fixtures.latestRun(
                        Fixtures.exampleData("all-prior-medium"), Examples.settings("all-prior-medium"))
                .indication("paid-chain-ladder");

        assertThat(paid.line("prior").unpaid()).isCloseTo(1_288.73, within(0.005));
        assertThat(paid.total().unpaid()).isCloseTo(633_642.13, within(0.005));
    }
}
