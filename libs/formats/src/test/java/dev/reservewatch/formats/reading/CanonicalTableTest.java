package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.writing.CellCsv;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanonicalTableTest {
    private static final String HEADER = "segment,origin,valuation,paid\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,2013,2013-12-31,12x                       | row 2, column paid: "12x" is not a number
            a,2013,2013-12-31,Infinity                  | row 2, column paid
            a,2013,2013-12-31,1e400                     | more than 18 digits
            a,2013,2012-12-31,1                         | row 2, column valuation: valuation 2012-12-31 is too early
            a,2013,2013-12-15,1                         | the last day of a month
            a,13th,2013-12-31,1                         | row 2, column origin
            ,2013,2013-12-31,1                          | a segment needs a name
            a,2013,2013-12-31,1,2                       | it has 5 fields
            a,prior,2013-12-31,1                        | "2003 & prior"
            a,2013,2013-12-31,1/a,2013,2013-12-31,2     | row 3, column paid: 2013 at 2013-12-31 is 2 here and 1 in row 2
            a,2013,2013-12-31,1/a,2013Q1,2013-12-31,2   | a segment has one grain
            """)
    void refusesWithThePlaceAndTheCause(String rows, String message) {
        assertThatThrownBy(() -> read(HEADER + rows.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void keepsAmountsExactAndZeroApartFromMissing() {
        Cell cell = read("segment,origin,valuation,paid,reported,premium\na,2013,2013-12-31,0,,123456789012345.678")
                .segments()
                .get("a")
                .get(0);

        assertThat(cell.amounts())
                .isEqualTo(
                        Map.of(Measure.PAID, BigDecimal.ZERO, Measure.PREMIUM, new BigDecimal("123456789012345.678")));
    }

    @Test
    void jsonAndCsvGiveTheSameCells() {
        assertThat(read("[{\"segment\": \"a\", \"origin\": 2013, \"valuation\": \"2013-12-31\", \"paid\": 0.10}]")
                        .segments())
                .isEqualTo(read(HEADER + "a,2013,2013-12-31,0.1").segments());
    }

    @Test
    void aBarePriorEndsBeforeTheFirstOriginWithLosses() {
        Table table = read(
                "segment,origin,valuation,paid,premium\na,2001,2013-12-31,,9\na,prior,2013-12-31,5,\na,2004,2013-12-31,1,");

        assertThat(table.segments().get("a").get(0).origin()).hasToString("2003 & prior");
    }

    @Test
    void whatIsWrittenReadsBack() {
        Map<String, List<Cell>> segments = Map.of(
                "a, \"b\"",
                Fixtures.exampleData("all-prior-low").cells(),
                "=SUM(A1)",
                Fixtures.exampleData("all-prior-high").cells());

        String csv = CellCsv.of(segments);

        assertThat(csv).doesNotContain("\n=");
        assertThat(read(csv).segments()).isEqualTo(segments);
    }

    private static Table read(String text) {
        return TableReader.read(text.getBytes(UTF_8), null);
    }
}
