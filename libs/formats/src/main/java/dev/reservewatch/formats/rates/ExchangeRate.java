package dev.reservewatch.formats.rates;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;

/** On that date, one unit of {@code from} was worth {@code rate} of {@code to}. */
public record ExchangeRate(LocalDate date, String from, String to, BigDecimal rate) {
    private static final int LONGEST_CODE = 100;
    private static final BigDecimal MOST = new BigDecimal("1e12");
    private static final BigDecimal LEAST = new BigDecimal("1e-12");

    public ExchangeRate {
        from = code(from);
        to = code(to);
        if (from.equals(to)) {
            throw new IllegalArgumentException("a rate is between two different currencies");
        }
        if (rate.compareTo(LEAST) < 0 || rate.compareTo(MOST) > 0) {
            throw new IllegalArgumentException("a rate is above zero, and from 1e-12 to 1e12");
        }
        rate = new BigDecimal(rate.stripTrailingZeros().toPlainString());
    }

    /** A currency, whatever its case. */
    public static String code(String text) {
        String code = text.strip().toUpperCase(Locale.ROOT);
        if (code.isEmpty() || code.length() > LONGEST_CODE || code.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("a currency is a short name on one line, such as EUR");
        }
        return code;
    }
}
