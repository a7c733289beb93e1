package dev.reservewatch.formats.rates;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reservewatch.formats.BadInputException;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeRatesTest {
    private static final LocalDate END = LocalDate.of(2025, 12, 31);

    @Test
    void aRateIsGivenReversedOrCrossed() {
        ExchangeRates rates = rates("2025-12-31,eur,USD,1.25\n2025-12-31,GBP,USD,1.5");

        assertThat(rates.on(END, "EUR", "USD").orThrow()).isEqualByComparingTo("1.25");
        assertThat(rates.on(END, "USD", "EUR").orThrow()).isEqualByComparingTo("0.8");
        assertThat(rates.on(END, "GBP", "EUR").orThrow()).isEqualByComparingTo("1.2");
    }

    @Test
    void anOldRateIsNamedAndNotUsed() {
        assertThat(rates("2025-12-30,EUR,USD,1.25").on(END, "EUR", "USD").whyDeclined())
                .contains("EUR to USD on 2025-12-31", "2025-12-30");
    }

    @Test
    void aLaterSubmissionRestatesAPairInEitherDirection() {
        ExchangeRates rates = rates("2025-09-30,EUR,USD,1\n2025-12-31,EUR,USD,1.1", "2025-12-31,USD,EUR,0.5");

        assertThat(rates.on(END, "EUR", "USD").orThrow()).isEqualByComparingTo("2");
        assertThat(rates.mean(LocalDate.of(2025, 9, 30), END, "EUR", "USD")).isEqualByComparingTo("1.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2025-12-31,EUR,USD,1,25 | row 2: it has 5 fields
            2025-12-31,EUR,USD,0 | above zero
            2025-12-31,EUR,USD,-1 | is not a rate
            31/12/2025,EUR,USD,1 | is not a date
            2025-12-31,EUR,eur,1 | two different
            2025-12-31,,USD,1 | a currency is
            2025-12-31,EUR,USD,1.1/2025-12-31,EUR,USD,1.2 | row 3: an earlier row
            2025-12-31,EUR,USD,1.1/2025-12-31,USD,EUR,1.1 | row 3: an earlier row
            '' | at least one row
            """)
    void refusesByRow(String rows, String cause) {
        assertThatThrownBy(() -> rates(rows.replace("/2025-", "\n2025-")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static ExchangeRates rates(String... files) {
        return new ExchangeRates(Stream.of(files)
                .map(rows -> RatesReader.read(("\uFEFFDate, From,To,Rate\r\n" + rows).getBytes(UTF_8)))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t"})
    void otherSeparatorsReadTheSame(String separator) {
        String file = "date,from,to,rate\n2025-12-31,EUR,USD,1.19\n";

        assertThat(RatesReader.read(file.replace(",", separator).getBytes(UTF_8)))
                .isEqualTo(RatesReader.read(file.getBytes(UTF_8)));
    }
}
