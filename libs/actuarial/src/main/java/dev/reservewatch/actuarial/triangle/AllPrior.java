package dev.reservewatch.actuarial.triangle;

import java.time.YearMonth;
import java.util.regex.Pattern;

/** Schedule P's all-prior row: every origin that ends in or before {@code lastMonth}. */
public record AllPrior(int lastMonth) implements Cohort {
    static final Pattern SPELLING = Pattern.compile("(\\S{4,15}?) ?(?:&|and) ?prior");

    public static AllPrior before(Origin origin) {
        return new AllPrior(origin.firstMonth() - 1);
    }

    public boolean contains(Origin origin) {
        return origin.lastMonth() <= lastMonth;
    }

    @Override
    public String label() {
        return "prior";
    }

    @Override
    public String toString() {
        YearMonth end = Months.toYearMonth(lastMonth);
        return (end.getMonthValue() == 12 ? String.valueOf(end.getYear()) : end.toString()) + " & prior";
    }
}
