package dev.reservewatch.actuarial.triangle;

import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An accident, policy or report period of 1, 3, 6 or 12 months.
 *
 * @param firstMonth as counted by {@link Months}
 */
public record Origin(int firstMonth, int months) implements Cohort, Comparable<Origin> {
    private static final Pattern CALENDAR = Pattern.compile("(\\d{4})(?:H([12])|Q([1-4])|-(0[1-9]|1[0-2]))?");
    private static final Pattern FISCAL = Pattern.compile("(\\d{4}-(?:0[1-9]|1[0-2]))/(\\d{4}-(?:0[1-9]|1[0-2]))");

    public Origin {
        if (months != 1 && months != 3 && months != 6 && months != 12) {
            throw new IllegalArgumentException("an origin lasts 1, 3, 6 or 12 months, not " + months);
        }
    }

    public static Origin year(int year) {
        return new Origin(year * 12, 12);
    }

    /** Reads {@code 2013}, {@code 2013H1}, {@code 2013Q1}, {@code 2013-01} or {@code 2012-07/2013-06}. */
    public static Origin parse(String text) {
        String label = text.strip().toUpperCase(Locale.ROOT);
        Matcher calendar = CALENDAR.matcher(label);
        if (calendar.matches()) {
            int january = Integer.parseInt(calendar.group(1)) * 12;
            int[] lengths = {6, 3, 1};
            for (int i = 0; i < lengths.length; i++) {
                String ordinal = calendar.group(i + 2);
                if (ordinal != null) {
                    return new Origin(january + (Integer.parseInt(ordinal) - 1) * lengths[i], lengths[i]);
                }
            }
            return new Origin(january, 12);
        }
        Matcher fiscal = FISCAL.matcher(label);
        if (fiscal.matches()) {
            int first = Months.of(YearMonth.parse(fiscal.group(1)));
            return new Origin(first, Months.of(YearMonth.parse(fiscal.group(2))) - first + 1);
        }
        throw new IllegalArgumentException("an origin is written 2013, 2013H1, 2013Q1, 2013-01 or 2012-07/2013-06");
    }

    @Override
    public int lastMonth() {
        return firstMonth + months - 1;
    }

    /** Months from the origin's first day to the end of {@code month}. */
    public int ageAt(int month) {
        return month - firstMonth + 1;
    }

    public int monthAtAge(int age) {
        return firstMonth + age - 1;
    }

    /** The origin that many periods later, or earlier if negative. */
    public Origin plus(int periods) {
        return new Origin(firstMonth + periods * months, months);
    }

    public double yearsAfter(Origin other) {
        return (firstMonth - other.firstMonth) / 12.0;
    }

    // Origins key the innermost maps, where a record's generated methods are slow until fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin && firstMonth == origin.firstMonth && months == origin.months;
    }

    @Override
    public int hashCode() {
        return 31 * firstMonth + months;
    }

    @Override
    public int compareTo(Origin other) {
        int byEnd = Integer.compare(lastMonth(), other.lastMonth());
        return byEnd != 0 ? byEnd : Integer.compare(months, other.months);
    }

    @Override
    public String label() {
        if (firstMonth % months != 0) {
            return Months.toYearMonth(firstMonth) + "/" + Months.toYearMonth(lastMonth());
        }
        int year = firstMonth / 12;
        int ordinal = firstMonth % 12 / months + 1;
        return switch (months) {
            case 12 -> String.valueOf(year);
            case 6 -> year + "H" + ordinal;
            case 3 -> year + "Q" + ordinal;
            default -> Months.toYearMonth(firstMonth).toString();
        };
    }

    @Override
    public String toString() {
        return label();
    }
}
