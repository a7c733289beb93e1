package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.formats.writing.CellCsv;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small triangle in every form. Rows are written on one line, with a slash between spaces for each break. */
class LayoutsTest {
    static final String CANONICAL = """
            origin,valuation,paid
            2011,2011-12-31,1000
            2011,2012-12-31,2000
            2011,2013-12-31,2500
            2012,2012-12-31,1100
            2012,2013-12-31,2200
            2013,2013-12-31,1200
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Accident Year,Calendar Year,Paid Claims / 2011,2011,1000 / 2011,2012,2000 / 2011,2013,2500 / 2012,2012,1100 / 2012,2013,2200 / 2013,2013,1200",
                "CUMPAIDLOSS,DevLag,UWYR / 1000,1,2011 / 2000,2,2011 / 2500,3,2011 / 1100,1,2012 / 2200,2,2012 / 1200,1,2013",
                "AY,development,paid_loss / 2011,12,1000 / 2011,24,2000 / 2011,36,2500 / 2012,12,1100 / 2012,24,2200 / 2013,12,1200 / Total,,10000",
                "AY,dev,Incremental Paid / 2011,0,1000 / 2011,1,1000 / 2011,2,500 / 2012,0,1100 / 2012,1,1100 / 2013,0,1200",
                "Loss Year;As Of;Paid / 2011;31.12.2011;1.000,00 / 2011;31.12.2012;2.000 / 2011;31.12.2013;2.500 / 2012;31.12.2012;1.100 / 2012;31.12.2013;2.200 / 2013;31.12.2013;1.200",
                "origin,valuation,paid / 2011,40908,1000 / 2011,12/31/2012,2e3 / 2011,2013Q4,$2500 / 2012,201212,\"1,100\" / 2012,31-Dec-13,2 200 / AY 2013,2013-12-31 00:00:00,1200.0",
                "period_start,period_end,evaluation_date,field,value / 2011-01-01,2011-12-31,2011-12-31,paid_loss,1000 / 2011-01-01,2011-12-31,2012-12-31,paid_loss,2000 / 2011-01-01,2011-12-31,2013-12-31,paid_loss,2500 / 2012-01-01,2012-12-31,2012-12-31,paid_loss,1100 / 2012-01-01,2012-12-31,2013-12-31,paid_loss,2200 / 2013-01-01,2013-12-31,2013-12-31,paid_loss,1200",
                "Paid losses / Accident Year,12,24,36 / 2011,1000,2000,2500 / 2012,1100,2200 / 2013,1200 / Total,3300,4200,2500",
                "Motor, paid / ,Development year / ,1,2,3 / 2011,1000,2000,2500 / 2012,1100,2200,0 / 2013,1200,-,- / ,3300,4200,2500",
                "Paid\t12 months\t24 months\t36 months / 2011\t1,000\t2,000\t2,500 / 2012\t1,100\t2,200 / 2013\t1,200 /  / Link ratios\t12-24\t24-36 / 2011\t2.000\t1.250 / 2012\t2.000 / Average\t2.000\t1.250",
                "Paid loss report / Quarterly report / AY,12,24,36 / 2011,1000,2000,2500 / 2012,1100,2200 / 2013,1200",
                "Cumulative paid / AY,12,24,36 / 2011,1000,2000,2500 / 2012,1100,2200 / 2013,1200 / Age-to-age factors / 2011,2,1.25 / 2012,2",
                "Cumulative paid,,,,,Link ratios / AY,12,24,36,,AY,12-24,24-36 / 2011,1000,2000,2500,,2011,2,1.25 / 2012,1100,2200,,,2012,#DIV/0! / 2013,1200 /  / Inflation,0.03",
                "Cumulative paid / AY,12,24,36 / 2011,1000,2000,2500 / 2012,1100,2200 / 2013,1200 /  / Incremental paid / AY,12,24,36 / 2011,1000,1000,500 / 2012,1100,1100 / 2013,1200 /  / Projected paid / AY,12,24,36 / 2013,1200,2400,3000 /  / AY,Paid,CDF,Ultimate / 2013,1200,2.5,3000",
                "Pagos acumulados al 31 de diciembre de 2013 / Año de ocurrencia;1;2;3 / 2011;1000;2000;2500 / 2012;1100;2200 / 2013;1200",
                "Règlements cumulés / Année de survenance;N;N+1;N+2 / 2011;1000;2000;2500 / 2012;1100;2200 / 2013;1200",
                "Payments during each year / AY,DY1,DY2,DY3 / 2011,1000,1000,500 / 2012,1100,1100 / 2013,1200 /  / Salvage paid / AY,1,2 / 2012,5,6 /  / Expected reported / AY,1,2 / 2013,7,8",
                "Accident year,2011,2012,2013 / Cumulative paid / At end of accident year,1000,1100,1200 / One year later,2000,2200 / Two years later,2500 / Current estimate,43885,49155,47301",
                "Incremental payments / origin,0,1,2 / 1/1/2011,1000,1000,500 / 1/1/2012,1100,1100 / 1/1/2013,1200",
                "Paid as of 31 December 2013 / Year,2011,2012,2013 / 2011,1000,2000,2500 / 2012,XXX,1100,2200 / 2013,0,0,1200"
            })
    void everyFormGivesTheSameCells(String form) {
        assertThat(cells(form, "")).isEqualTo(cells(CANONICAL, ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void everyEncodingGivesTheSameText(String charset) {
        byte[] bytes =
                "segment,origin,valuation,paid\r\nKöln €,2013,2013-12-31,1\r\n".getBytes(Charset.forName(charset));

        assertThat(TableReader.read(bytes, null).segments()).containsOnlyKeys("Köln €");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AY,As Of,Paid,Case Outstanding / 2013,2013,5,(2)                       |                    | 2013,2013-12-31,5,3
            AY,As Of,Paid,Incurred,Case / 2013,2013,5,8,3                          |                    | 2013,2013-12-31,5,8
            AY,As Of,Incurred,IBNR / 2013,2013,8,3                                 | incurred: booked   | 2013,2013-12-31,5,8
            AY,As Of,Paid,Reported / 2013,2013,500,8                               | reported: count    | 2013,2013-12-31,500,8
            AY,Paid / 2013,5                                                       | valuation: 2014-06-30 | 2013,2014-06-30,5
            Valued as of 6/30/2014 / AY,Paid / 2013,5                              | scale: 1000        | 2013,2014-06-30,5000
            AY,Age,Paid / 2013,12,5                                                | yearEnd: 6         | 2012-07/2013-06,2013-06-30,5
            Origin,As Of,Paid / FY2013,2013-11-30,5                                |                    | 2012-12/2013-11,2013-11-30,5
            Acc Year,Acc Qtr,Eval Date,Paid / 2013,2,3/31/2017,5                   |                    | 2013Q2,2017-03-31,5
            Paid at 2013-06-30 / AY,1,2 / 2012,,7 / 2013,5                         |                    | 2012,2013-06-30,7 2013,2013-06-30,5
            Paid / Quarter,0,3 / 2013Q1,,7 / 2013Q2,5                              |                    | 2013Q1,2013-06-30,7 2013Q2,2013-06-30,5
            AY,CY,Paid,Premium / 2012,,,90 / 2012,2012,5, / 2012,2013,7,           |                    | 2012,2012-12-31,5,90 2012,2013-12-31,7,90
            Paid / AY,12,24 / 2012,1,2 / 2013,3,4 | '{valuation: 2013-12-31, afterValuation: skip}' | 2012,2012-12-31,1 2012,2013-12-31,2 2013,2013-12-31,3
            Paid as % of premium / AY,Premium,12 / 2013,200,14.5                   |                    | 2013,2013-12-31,29,200
            Paid ($000) / AY,12 / 2013,2 / Reported losses / AY,12 / 2013,3000 | 'tables: {A2: {scale: 1000}}' | 2013,2013-12-31,2000,3000
            AY,2012,2013 / Paid / End of year,1,3 / 1 year later,2 / Ultimate / End of year,5,7 / 1 year later,6 | | 2012,2012-12-31,1,5 2012,2013-12-31,2,6 2013,2013-12-31,3,7
            Jahr,Stand,A,B / 2013,2013,5,2 | 'columns: {Jahr: origin, Stand: valuation, A: paid, B: paid}' | 2013,2013-12-31,7
            AY,CY,Paid / 2011,2011,5 / 2011,2013,2 / 2012,2012,1                   | amounts: sparse    | 2011,2011-12-31,5 2011,2012-12-31,5 2011,2013-12-31,7 2012,2012-12-31,1 2012,2013-12-31,1
            """)
    void readsWhatIsMeant(String file, String mapping, String expected) {
        assertThat(CellCsv.of(Map.of("x", cells(file, mapping)))
                        .lines()
                        .skip(1)
                        .map(line -> line.substring(2))
                        .collect(joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AY,CY,Incurred / 2012,2012,100 / 2012,2013,99                                    |  | option incurred
            AY,CY,Paid,Reported / 2012,2012,900,9 / 2012,2013,990,12 / 2013,2013,800,8       |  | option reported
            Paid / AY,12,24,36 / 2011,900,500,100 / 2012,800,400 / 2013,700                  |  | option amounts
            Incremental paid / AY,12,24,36 / 2011,900,,100 / 2012,800,400 / 2013,700         |  | lacks an increment
            AY;CY;Paid / 2013;2013;1.234                                                     |  | option decimal
            AY,12,24 / 2012,1,2 / 2013,1                                                     |  | option measure
            AY,Paid / 2013,5                                                                 |  | option valuation
            Paid / AY,0,3,6,9,12 / 2012,1,2,3,4,5 / 2013,1                                   |  | option firstAge
            Origin,As Of,Paid / 2013-01-01,2013-12-31,5                                      |  | option grain
            Paid / AY,12,24,36 / 2011,1,-,3 / 2012,1,2 / 2013,1                              |  | option dash
            AY,CY,Total Paid,Paid ALAE / 2013,2013,3,2                                       |  | columns in a mapping
            AY,CY,Paid,Case,Reported / 2013,2013,10,20,90                                    |  | paid plus case is 30
            AY,CY,Paid / 2012,2012,€5 / 2012,2013,$6                                         |  | other amounts of its segment are in EUR
            AY,CY,Paid / 2011,2013,x1 / 2012,2013,x2 / 2013,2013,x3                          |  | "x1" is not a number (2 more like it, in rows 3, 4)
            Paid / AY,12,24,36 / 2011,1,#N/A,3 / 2012,1,2 / 2013,1                           |  | cell C3 holds the error #N/A
            AY,As Of,Paid / 2012,2013-01-01,5 / 2012,2014-01-01,6                            |  | option firstDay
            Paid loss ratios / AY,12,24 / 2012,10%,20% / 2013,10%                            |  | cells are ratios
            Paid (GBP) / AY,12 / 2013,1 / Reported losses (USD) / AY,12 / 2013,2              |  | in USD, and the one at A2 in GBP
            Paid as at 2013-12-31 / AY,12,24 / 2012,1,2 / 2013,3,4                           | firstAge: 12 | valued after 2013-12-31
            Paid / AY,twelve,24,36 / 2011,1,2,3                                              |  | "twelve" is not an age
            Paid losses / Premium auto program / AY,12,24 / 2012,1,2 / 2013,1                |  | option measure
            Quarterly report / AY,12,24 / 2012,1,2 / 2013,1                                  |  | option measure
            Paid / AY,12,2x4,36 / 2011,1,2,3                                                 |  | "2x4" is not an age
            Paid / AY,12,24 / 2O12,1,2 / 2013,1                                              |  | row 3
            Paid as of 2015-12-31 / AY,12,24 / 2012,1,2 / 2013,1                             |  | does not fall on 2015-12-31
            AY,CY,Paid / 2013,2013,5 | 'controlTotals: [{measure: paid, amount: 6}]'            | adds up to 5, not 6
            AY,CY,Paid / 2013,2013,5 | 'columns: {Piad: paid}'                                  | the file has no "Piad"
            """)
    void refusesAndNamesWhatWouldSettleIt(String file, String mapping, String message) {
        assertThatThrownBy(() -> cells(file, mapping))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AY,CY,Paid,Reported Loss / 2013,2013,5,4             | case reserves are negative for 2013
            AY,CY,Paid / 2012,2012,5 / 2012,2013,6000            | looks like a change of units
            AY,CY,Paid / 2011,2013,5 / 2013,2013,6               | origin 2012 has no losses
            Paid / AY,12,24,later / 2012,1,2,3 / 2013,1          | "later" holds figures
            Claim,DOL,As Of,Paid,Case / A,2013,2013,n/a,6        | "n/a" under "Paid" counts as no amount
            Paid / AY,1,2,3 / 2011,1,2,3 / 2012,1,2,3 / 2013,1,2,3 | may be projections
            Paid ($000) / AY,12 / 2013,2 / Reported losses / AY,12 / 2013,3 | different units
            Paid - Motor / AY,12 / 2013,2 / Reported losses - Home / AY,12 / 2013,3 | "Motor" and the other "Home"
            Ceded paid / AY,12 / 2013,2 / Gross reported losses / AY,12 / 2013,3 | one is ceded and the other gross
            Line,AY,CY,Paid / Auto,2013,2013,1 / Total,2013,2013,1 | count them twice
            Paid / AY,1,2 / 2012,1,2 / 2013,1 / Data as at 30 June 2014 | gives the date 2014-06-30
            Paid / AY,1,2 / 2012,(1),(2) / 2013,(1)              | Every paid amount is negative
            AY,CY,Paid,Reproted / 2013,2013,5,6                  | "Reproted" holds figures
            """)
    void warns(String file, String warning) {
        assertThat(read(file, "").reading().warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void refusesTextThatWouldBeGarbled() {
        byte[] mixed = "segment,origin,valuation,paid\nKöln,2013,2013,1\nK?ln,2012,2013,1\n".getBytes(UTF_8);
        mixed[mixed.length - 16] = (byte) 0xf6;
        byte[] cyrillic =
                "segment,origin,valuation,paid\nМосква,2013,2013,1\n".getBytes(Charset.forName("windows-1251"));

        assertThat(List.of(mixed, cyrillic))
                .allSatisfy(file -> assertThatThrownBy(() -> TableReader.read(file, null))
                        .hasMessageContaining("line 2 is in another encoding"));
    }

    @Test
    void readsSchedulePWithItsPriorRow() {
        String years = "\t1\t2\nYears in Which Losses Were Incurred\t2012\t2013";
        Table table = read(
                "SCHEDULE P - PART 2 - SUMMARY\nINCURRED NET LOSSES REPORTED AT YEAR END ($000 OMITTED)\n" + years
                        + "\tOne Year\n"
                        + "1. Prior\t1,500\t1,400\t(100)\n2. 2012\t900\t950\t50\n3. 2013\tXXX\t800\tXXX\n4. Totals\t\t\t(50)\n\n"
                        + "SCHEDULE P - PART 3 - SUMMARY\n" + years
                        + "\n1. Prior\t000\t600\n2. 2012\t200\t500\n3. 2013\tXXX\t150\n\n"
                        + "SCHEDULE P - PART 4 - SUMMARY\n" + years
                        + "\n1. Prior\t500\t300\n2. 2012\t400\t200\n3. 2013\tXXX\t450\n",
                "");

        assertThat(CellCsv.of(table.segments())).isEqualTo("""
                segment,origin,valuation,paid,reported,booked
                x,2011 & prior,2012-12-31,0,1000,1500
                x,2011 & prior,2013-12-31,600,1100,1400
                x,2012,2012-12-31,200,500,900
                x,2012,2013-12-31,500,750,950
                x,2013,2013-12-31,150,350,800
                """);
        assertThat(table.reading().segments().get(0).latestDiagonal())
                .containsEntry(Measure.PAID, BigDecimal.valueOf(1250));
        assertThat(table.reading().tables().get(0).ignored()).containsExactly("One Year");
    }

    @Test
    void readsAWorkbookWithASheetForEachMeasure() throws IOException {
        Table table = TableReader.read(workbook(), "x");

        assertThat(CellCsv.of(table.segments()))
                .endsWith(
                        "x,2012,2012-12-31,1.234,11.234,90\nx,2012,2013-12-31,2.234,12.234,90\nx,2013,2013-12-31,0.3,10.3,\n");
        assertThat(table.reading().warnings()).singleElement().asString().contains("Notes");
    }

    @Test
    void readsTheCasDatabaseAsPublished() {
        SortedMap<String, List<Cell>> read = new TreeMap<>();
        CasDatabase.LINES.forEach(line -> read.putAll(
                TableReader.read(Fixtures.bytes(CasDatabase.file(line)), null).segments()));

        assertThat(read).hasSize(779);
        CasDatabase.segments(2006)
                .forEach((name, experience) -> assertThat(read.get(name)).isEqualTo(experience.cells()));
    }

    @Test
    void readsLaterEditionsOfTheCasDatabase() {
        byte[] file =
                "GRCODE,GRNAME,AccidentYear,DevelopmentYear,DevelopmentLag,IncurredLosses,CumPaidLoss,BulkLoss,EarnedPremDIR,EarnedPremCeded,EarnedPremNet\n7,Acme,2007,2007,1,90,20,30,150,50,100\n"
                        .getBytes(UTF_8);

        assertThat(CellCsv.of(
                        TableReader.read(file, Mapping.NONE, "wkcomp_pos_98-07").segments()))
                .endsWith("wkcomp-7,2007,2007-12-31,20,60,90,100\n");
        assertThatThrownBy(() -> TableReader.read(file, null)).hasMessageContaining("line of business");
    }

    static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Prepared for the close");
            for (String name : List.of("Paid", "Reported losses")) {
                Worksheet sheet = book.newWorksheet(name);
                double extra = name.equals("Paid") ? 0 : 10;
                sheet.value(0, 1, "Motor");
                sheet.value(2, 1, "Accident year");
                for (int i = 0; i < 2; i++) {
                    sheet.value(2, 2 + i, LocalDate.of(2012 + i, 12, 31));
                    sheet.value(3 + i, 1, 2012 + i);
                    sheet.value(3, 2 + i, extra + i + 1.234);
                }
                sheet.style(2, 2).format("yyyy-mm-dd").set();
                sheet.value(4, 3, extra + 0.1 + 0.2);
            }
            Worksheet premium = book.newWorksheet("Premium");
            premium.value(0, 0, "AY");
            premium.value(0, 1, "Earned premium");
            premium.value(1, 0, 2012);
            premium.value(1, 1, 90);
        }
        return bytes.toByteArray();
    }

    private static List<Cell> cells(String file, String mapping) {
        return read(file, mapping).segments().get("x");
    }

    private static Table read(String file, String mapping) {
        return TableReader.read(
                file.replace(" / ", "\n").getBytes(UTF_8), Mapping.of(mapping == null ? "" : mapping, Map.of()), "x");
    }
}
