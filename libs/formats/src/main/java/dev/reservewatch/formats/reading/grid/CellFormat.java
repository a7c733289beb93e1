package dev.reservewatch.formats.reading.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a number's format says of its meaning. */
enum CellFormat {
    PLAIN,
    DATE,
    /** Shown in thousands or millions, by commas after its digits. */
    SCALED;

    /** A spreadsheet keeps 15 digits; any further ones in the file are binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern OF_DATE = Pattern.compile("(?i)yy|mmm|d.*m|m.*d");
    private static final Pattern SCALING = Pattern.compile("[0#],+(?![0#?,])");
    private static final int LAST_SERIAL = 2_958_465;

    /** A built-in format has a number and may have no code. */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || id == 57 || id == 58
                    ? DATE
                    : PLAIN;
        }
        String bare =
                LITERAL.matcher(code.substring(0, Math.min(code.length(), 255))).replaceAll("");
        return OF_DATE.matcher(bare).find() ? DATE : SCALING.matcher(bare).find() ? SCALED : PLAIN;
    }

    /** Empty for a number that is too small to be meant as a date, such as an age under a date's format. */
    Optional<LocalDate> date(BigDecimal serial, boolean from1904) {
        return this == DATE && serial.doubleValue() > 366 && serial.doubleValue() < LAST_SERIAL
                ? Optional.of(
                        (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).plusDays(serial.longValue()))
                : Optional.empty();
    }

    static String shown(BigDecimal number) {
        BigDecimal rounded = number.round(SHOWN).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 40 ? rounded.toString() : rounded.toPlainString();
    }
}
