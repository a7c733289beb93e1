package dev.reservewatch.formats.table;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The spellings of the canonical table's fields. A fault is an {@link IllegalArgumentException} that quotes the text. */
final class Fields {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    private Fields() {}

    /** Empty for a bare {@code prior}, whose cut-off the rest of the table settles. */
    static Optional<Cohort> cohort(String text) {
        if (text.equalsIgnoreCase("prior")) {
            return Optional.empty();
        }
        try {
            Cohort cohort = Cohort.parse(text);
            Limits.checkYear(cohort.lastMonth() / 12);
            return Optional.of(cohort);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(Problem.quote(text) + " is not an origin: " + e.getMessage(), e);
        }
    }

    static BigDecimal amount(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException(Problem.quote(text) + " is not a number");
        }
        BigDecimal amount = new BigDecimal(text).stripTrailingZeros();
        if (amount.precision() - amount.scale() > Limits.WHOLE_DIGITS || amount.scale() > Limits.DECIMALS) {
            throw new IllegalArgumentException(Problem.quote(text) + " has more than " + Limits.WHOLE_DIGITS
                    + " digits before the point or " + Limits.DECIMALS + " after it");
        }
        return amount;
    }
}
