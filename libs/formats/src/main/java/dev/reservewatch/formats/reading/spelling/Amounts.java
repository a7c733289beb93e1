package dev.reservewatch.formats.reading.spelling;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Limits;
import dev.reservewatch.formats.Problem;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one file's numbers, and gathers the evidence of which mark it uses for decimals. */
public final class Amounts {
    /** The mark before the decimals. */
    public enum Mark {
        POINT,
        COMMA
    }

    /**
     * A number as written.
     *
     * @param open set for such as 1,234 or 1.234: {@code value} takes this mark as the decimal one, which it may not be
     */
    public record Amount(BigDecimal value, @Nullable Mark open, boolean dash) {
        public BigDecimal under(Mark decimal) {
            return open == null || open == decimal ? value : value.movePointRight(3);
        }
    }

    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,18}\\.(\\d\\d?|\\d{4,24})");
    private static final Pattern MINUS = Pattern.compile("[−–—]");
    private static final Pattern SIGNED = Pattern.compile("^\\((.*)\\)$|^[-+](.*)|(.*)-$");
    private static final Pattern DIGIT_FIRST = Pattern.compile("[.,]?\\d.*");
    private static final Pattern THREE_DECIMALS = Pattern.compile("-?\\d+\\.\\d{3}");
    private static final Pattern MISSING = Pattern.compile("(?i)|[. ]*x{2,4}[. ]*|#?n/?a|#nv|nan|null|<na>");
    private static final Pattern DECORATION =
            Pattern.compile("[\\p{Sc}\\s\\u202f'’]|^(USD|EUR|GBP|CHF|CAD|AUD)|(USD|EUR|GBP|CHF|CAD|AUD)$");
    private static final Pattern CURRENCY = Pattern.compile("USD|EUR|GBP|CHF|CAD|AUD|\\p{Sc}");
    private static final Map<String, String> SIGNS = Map.of("€", "EUR", "£", "GBP", "$", "USD");
    private static final Pattern SPACED = Pattern.compile("\\d[\\s\\u202f'’]+\\d(?!\\d\\d(?!\\d))");
    private static final Pattern OPEN = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern BY_POINT =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3})(\\.\\d*)?([eE][+-]?\\d{1,3})?");
    private static final int LONGEST = 80;

    private final Map<Mark, String> evidence = new EnumMap<>(Mark.class);
    private final Map<Mark, String> open = new EnumMap<>(Mark.class);

    /** A number that is known to use a point, written so that it cannot be taken for thousands. */
    public static String unmistakable(String number) {
        return THREE_DECIMALS.matcher(number).matches() ? number + "0" : number;
    }

    /** Whether it says that there is no figure. */
    public static boolean isAbsent(String text) {
        return text.length() <= LONGEST && MISSING.matcher(text).matches();
    }

    /** The sign or code of a currency that is written with a number, or else nothing. */
    public static String currency(String text) {
        // Nearly every amount starts and ends with a digit, which spares the search.
        boolean bare = text.isEmpty()
                || (Character.isDigit(text.charAt(0)) && Character.isDigit(text.charAt(text.length() - 1)));
        Matcher sign = bare ? null : CURRENCY.matcher(text);
        return sign != null && sign.find() ? SIGNS.getOrDefault(sign.group(), sign.group()) : "";
    }

    /** A number that a workbook holds as one, and so says nothing of how the file's text is written. */
    public static Amount exact(String number) {
        return bounded(new Amount(new BigDecimal(number), null, false), number);
    }

    public static boolean isNumber(String text) {
        try {
            return new Amounts().read(text, () -> "") != null;
        } catch (IllegalArgumentException notANumber) {
            return false;
        }
    }

    /**
     * Null for a cell that holds no figure.
     *
     * @param place where it stands, for a later message
     * @throws IllegalArgumentException quoting the text, if it is not a number
     */
    public @Nullable Amount read(String text, Supplier<String> place) {
        if (isSmallWholeNumber(text)) {
            return new Amount(BigDecimal.valueOf(Long.parseLong(text)), null, false);
        }
        if (PLAIN.matcher(text).matches()) {
            evidence.computeIfAbsent(Mark.POINT, first -> Problem.quote(text) + " in " + place.get());
            return new Amount(new BigDecimal(text), null, false);
        }
        if (text.length() > LONGEST || SPACED.matcher(text).find()) {
            throw notANumber(text);
        }
        if (MISSING.matcher(text).matches()) {
            return null;
        }
        String bare = MINUS.matcher(DECORATION.matcher(text).replaceAll("")).replaceAll("-");
        if (bare.equals("-") || bare.equals("--")) {
            return new Amount(BigDecimal.ZERO, null, true);
        }
        String digits = SIGNED.matcher(bare).replaceFirst("$1$2$3");
        boolean negative = digits.length() < bare.length() && !bare.startsWith("+");
        Amount size = bounded(unsigned(digits, text, place), text);
        return negative ? new Amount(size.value.negate(), size.open, false) : size;
    }

    private static Amount bounded(Amount size, String text) {
        if (size.value.precision() - size.value.scale() > Limits.WHOLE_DIGITS
                || size.value.stripTrailingZeros().scale() > Limits.DECIMALS) {
            throw new IllegalArgumentException(Problem.quote(text) + " has more than " + Limits.WHOLE_DIGITS
                    + " digits before the point or " + Limits.DECIMALS + " after it");
        }
        return size;
    }

    private Amount unsigned(String digits, String text, Supplier<String> place) {
        if (!DIGIT_FIRST.matcher(digits).matches()) {
            throw notANumber(text);
        }
        if (OPEN.matcher(digits).matches()) {
            Mark mark = digits.contains(".") ? Mark.POINT : Mark.COMMA;
            open.computeIfAbsent(mark, first -> Problem.quote(text) + " in " + place.get());
            return new Amount(new BigDecimal(digits.replace(',', '.')), mark, false);
        }
        String swapped = digits.replace('.', ' ').replace(',', '.').replace(' ', ',');
        Mark mark = BY_POINT.matcher(digits).matches() ? Mark.POINT : Mark.COMMA;
        if (mark == Mark.COMMA && !BY_POINT.matcher(swapped).matches()) {
            throw notANumber(text);
        }
        if (!swapped.equals(digits)) {
            evidence.computeIfAbsent(mark, first -> Problem.quote(text) + " in " + place.get());
        }
        return new Amount(new BigDecimal((mark == Mark.POINT ? digits : swapped).replace(",", "")), null, false);
    }

    /**
     * The file's decimal mark: as given, or as some number shows, or as is usual with its separator.
     *
     * @throws BadInputException if numbers contradict it, or it matters and nothing shows it
     */
    public Mark settle(@Nullable Mark given, char separator) {
        if (evidence.size() == 2) {
            throw new BadInputException("the numbers mix two styles: " + evidence.get(Mark.POINT)
                    + " has a decimal point, and " + evidence.get(Mark.COMMA) + " a decimal comma");
        }
        Mark shown = evidence.keySet().stream().findFirst().orElse(null);
        if (given != null && shown != null && given != shown) {
            throw new BadInputException(
                    null,
                    "decimal",
                    "it is given as " + Labels.of(given) + ", which " + evidence.get(shown) + " contradicts");
        }
        if (given != null || shown != null) {
            return given != null ? given : requireNonNull(shown);
        }
        String doubtful = separator == ';' || (separator != ',' && separator != 0 && open.containsKey(Mark.POINT))
                ? open.values().stream().findFirst().orElse(null)
                : null;
        if (doubtful != null) {
            throw new BadInputException(doubtful
                            + " could be in thousands or have three decimals; give the option decimal: point or comma")
                    .offering("decimal", "point", "comma");
        }
        return Mark.POINT;
    }

    /** A number such as 1,234, if nothing in the file shows what its comma is. */
    public Optional<String> takenAsThousands() {
        return evidence.isEmpty() ? Optional.ofNullable(open.get(Mark.COMMA)) : Optional.empty();
    }

    private static boolean isSmallWholeNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= Limits.WHOLE_DIGITS;
    }

    private static IllegalArgumentException notANumber(String text) {
        return new IllegalArgumentException(Problem.quote(text) + " is not a number");
    }
}
