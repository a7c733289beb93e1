package dev.reservewatch.formats.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.actuarial.reference.SyntheticClaims;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.writing.CellCsv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loss runs and transactions. */
class ClaimFilesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Loss run as of 12/31/2021 / Claim No,Date of Injury,Date Reported,State,Paid Loss,Paid Expense,Loss Reserve,Expense Reserve / A1,3/4/2020,4/4/2020,NY,90,10,40,10 / Subtotal 2020,,,,90,10,40,10 / B2,11/30/2021,1/1/2022,TX,0,,300,0 / ,,,,90,10,340,10",
                "Claim,Date of Loss,Trans Date,Trans Type,Amount / A1,2020-03-04,2021-01-05,Reserve change,200 / A1,2020-03-04,2021-06-05,Payment,100 / A1,2020-03-04,2021-06-05,Reserve change,-150 / B2,2021-11-30,2021-12-02,Reserve change,300",
                "Claim,Date of Loss,As Of,Paid,Case,Recoveries,Incurred / A1,2020-03-04,2021,130,50,30,150 / B2,2021-11-30,2021,1,300,1,300",
                "claim;accident date;valuation;total paid;total incurred / A1;04.03.2020;31.12.2021;100;150 / B2;30.11.2021;31.12.2021;0;300",
                "Claim,Date of Loss,Transaction Date,Payment,Case / A1,2020-03-04,2021-01-05,0,200 / A1,2020-03-04,2021-06-05,100,-150 / B2,2021-11-30,2021-12-02,0,300",
                "Claim,Date of Loss,Transaction Date,Payment,Case Balance / A1,2020-03-04,2021-06-05,100,50 / A1,2020-03-04,2021-01-05,0,200 / B2,2021-11-30,2021-12-02,,300"
            })
    void everyFormGivesTheSameTriangle(String file) {
        assertThat(CellCsv.of(read(file).segments()))
                .endsWith("x,2020,2021-12-31,100,150,1,0\nx,2021,2021-12-31,0,300,1,0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Claim,Date of Loss,Incurred / SECRET,2020-03-04,5                                                           | option valuation
            Claim,Date of Loss,As Of,Incurred / SECRET,2020-03-04,2020,5 / SECRET,2020-03-04,2020,6                     | also in row 2
            Claim,Date of Loss,As Of,Incurred / SECRET,2021-03-04,2020,5                                                | after 2020-12-31
            Claim,Date of Loss,As Of,Incurred / SECRET,soon,2020,5                                                      | not a date of loss
            Claim,Date of Loss,Trans Date,Paid,Case / SECRET,2020-03-04,2020-04-04,1,5 / SECRET,2020-03-04,2020-05-04,1,4 | option reserves
            Claim,Date of Loss,Trans Date,Paid,Case / SECRET,1/2/2020,3/4/2020,1,5                                      | option dates
            """)
    void refusesWithoutNamingAClaim(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .hasMessageContaining(message)
                .message()
                .doesNotContain("SECRET");
    }

    /** The library's tests take these claims without a file. */
    @Test
    void aSyntheticLossRunIsReadAsTheClaimsThatMadeIt() {
        String file = SyntheticClaims.listings(3, 2018, 8, 90, 60_000);

        assertThat(read(file).statedListings("x"))
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*code")
                .isEqualTo(SyntheticClaims.parse(file));
    }

    private static Table read(String file) {
        return TableReader.read(file.replace(" / ", "\n").getBytes(UTF_8), "x");
    }
}
