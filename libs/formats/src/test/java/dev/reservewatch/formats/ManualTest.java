package dev.reservewatch.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.reading.TableReader;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reference.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples in the manual are accepted as they are printed. */
class ManualTest {
    @Test
    void everyLayoutIsReadWithNoOptions() {
        assertThat(samples("data.md", "csv").stream().map(ManualTest::latestPaid))
                .containsExactly("604079", "3400", "5900", "5900", "3400", "1250", "20", "100", "100");
    }

    @Test
    void theMappingFitsItsFile() {
        String mapping = samples("data.md", "yaml").get(0).replaceAll("sheets:\\n.*\\n", "");
        byte[] file = "Jahr,Stand,Schaden,Kosten,Notiz\n2013,2013,5000,899,7\n".getBytes(UTF_8);

        assertThat(TableReader.read(file, Mapping.of(mapping, Map.of()), "x")
                        .segments()
                        .get("x"))
                .singleElement()
                .extracting(cell -> cell.amounts().get(Measure.PAID))
                .hasToString("5899");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assumptions.md",
                "benchmarks.md",
                "further-methods.md",
                "layers.md",
                "liability.md",
                "monitoring.md",
                "ranges.md"
            })
    void assumptionsAreValid(String page) {
        assertThat(samples(page, "yaml"))
                .isNotEmpty()
                .allSatisfy(yaml -> assertThat(Fixtures.assumptions(yaml)).isNotEqualTo(Assumptions.DEFAULT));
    }

    private static String latestPaid(String sample) {
        List<Cell> cells = TableReader.read(sample.getBytes(UTF_8), Mapping.NONE, "sample")
                .segments()
                .values()
                .iterator()
                .next();
        LocalDate latest = Experience.of(cells).valuations().last();
        return cells.stream()
                .filter(cell -> cell.valuation().equals(latest))
                .flatMap(cell -> cell.amount(Measure.PAID).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .toPlainString();
    }

    private static List<String> samples(String page, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(new String(Fixtures.bytes(Fixtures.ROOT.resolve("docs").resolve(page)), UTF_8))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
