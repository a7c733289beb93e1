package dev.reservewatch.actuarial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0            | 0 | 0
            999.5        | 0 | 1,000
            -123.456     | 2 | -123.46
            -123456.5    | 0 | -123,457
            1234567.8915 | 3 | 1,234,567.892
            -0.004       | 2 | 0.00
            1e15         | 2 | 1,000,000,000,000,000.00
            NaN          | 2 | NaN""")
    void groupsThousandsAndRoundsHalvesUp(double value, int places, String text) {
        assertThat(Numbers.grouped(value, places)).isEqualTo(text);
    }

    @Test
    void groupsAsJavasFormatterDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            double value = (random.nextBoolean() ? 1 : -1) * Math.pow(10, 14 * random.nextDouble());
            int places = random.nextInt(4);

            assertThat(Numbers.grouped(value, places))
                    .isEqualTo(String.format(Locale.ROOT, "%,." + places + "f", value));
        }
    }
}
