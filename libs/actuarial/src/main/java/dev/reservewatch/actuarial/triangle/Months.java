package dev.reservewatch.actuarial.triangle;

import java.time.LocalDate;
import java.time.YearMonth;

/** Months counted from year zero, so that ages are differences of integers. */
public final class Months {
    private Months() {}

    public static int of(LocalDate date) {
        return date.getYear() * 12 + date.getMonthValue() - 1;
    }

    public static int of(YearMonth month) {
        return month.getYear() * 12 + month.getMonthValue() - 1;
    }

    public static YearMonth toYearMonth(int month) {
        return YearMonth.of(month / 12, month % 12 + 1);
    }

    public static LocalDate lastDay(int month) {
        return toYearMonth(month).atEndOfMonth();
    }

    static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
