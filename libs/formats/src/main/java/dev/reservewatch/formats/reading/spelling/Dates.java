package dev.reservewatch.formats.reading.spelling;

import dev.reservewatch.formats.Limits;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a day in the spellings that exports use. */
public final class Dates {
    /** Which comes first in such as 01/04/2013. */
    public enum Order {
        MDY,
        DMY
    }

    private static final Pattern TIME =
            Pattern.compile("[t ]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)? ?(am|pm|z|[+-]\\d\\d:?\\d\\d)?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/. ]?(\\d\\d)[-/. ]?(\\d\\d)|(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th)?[-. ]*([a-z]{3,9})[-., ]*(\\d{4}|\\d\\d)");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("([a-z]{3,9})[-. ]*(\\d\\d?)(?:st|nd|rd|th)?[-, ]+(\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("([1-9]\\d{4})(\\.\\d+)?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** Apart, so that a file whose dates are all figures does not wait for Java's tables of languages. */
    private static final class MonthNames {
        static final List<String> ALL = Stream.of(
                        Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN, Locale.forLanguageTag("es"))
                .flatMap(language -> Stream.of(Month.values())
                        .map(month -> Vocabulary.withoutAccents(month.getDisplayName(TextStyle.FULL, language))
                                .toLowerCase(Locale.ROOT)))
                .toList();
    }

    private Dates() {}

    /** Every day that the text can mean, by the order that would make it so. Empty if it is not a date. */
    public static Map<Order, LocalDate> readings(String written) {
        String text = TIME.matcher(Vocabulary.withoutAccents(written).strip().toLowerCase(Locale.ROOT))
                .replaceFirst("");
        Map<Order, LocalDate> readings = new EnumMap<>(Order.class);
        Matcher numeric = YEAR_LAST.matcher(text);
        if (numeric.matches()) {
            int first = Integer.parseInt(numeric.group(1));
            int second = Integer.parseInt(numeric.group(3));
            day(year(numeric.group(4)), first, second).ifPresent(day -> readings.put(Order.MDY, day));
            day(year(numeric.group(4)), second, first).ifPresent(day -> readings.put(Order.DMY, day));
        } else {
            unmistakable(text).ifPresent(day -> Stream.of(Order.values()).forEach(order -> readings.put(order, day)));
        }
        return readings;
    }

    private static Optional<LocalDate> unmistakable(String text) {
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            int at = match.group(1) != null ? 1 : 4;
            return day(
                    year(match.group(at)),
                    Integer.parseInt(match.group(at + 1)),
                    Integer.parseInt(match.group(at + 2)));
        }
        if (match.usePattern(DAY_AND_NAME).matches()) {
            return day(year(match.group(3)), month(match.group(2)), Integer.parseInt(match.group(1)));
        }
        if (match.usePattern(NAME_AND_DAY).matches()) {
            return day(year(match.group(3)), month(match.group(1)), Integer.parseInt(match.group(2)));
        }
        return match.usePattern(SERIAL).matches()
                ? Optional.of(SERIAL_ZERO.plusDays(Integer.parseInt(match.group(1))))
                : Optional.empty();
    }

    /** Two digits stand for 1950 to 2049. */
    static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 50 ? 2000 : 1900);
    }

    /** From 1, or 0 if it is no month's name. */
    static int month(String name) {
        int[] months = IntStream.range(0, MonthNames.ALL.size())
                .filter(i -> MonthNames.ALL.get(i).startsWith(name))
                .map(i -> i % 12 + 1)
                .distinct()
                .toArray();
        return months.length == 1 ? months[0] : 0;
    }

    private static Optional<LocalDate> day(int year, int month, int day) {
        return year >= Limits.FIRST_YEAR
                        && year <= Limits.LAST_YEAR
                        && month >= 1
                        && month <= 12
                        && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }
}
