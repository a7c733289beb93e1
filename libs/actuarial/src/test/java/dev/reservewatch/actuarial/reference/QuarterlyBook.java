package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Accident years 2015 to 2025 valued each quarter, with no noise. Each month's claims occur in its middle, and are
 * reported and paid after exponential lags.
 *
 * @param growth in a year
 * @param smooth whether it comes month by month; or else all on the first of January
 * @param paidLag the mean, in months. Claims are reported in 40% of that time
 */
public record QuarterlyBook(double growth, boolean smooth, Premium premium, double paidLag) {
    private static final int FIRST_MONTH = 2015 * 12;
    private static final int LAST_YEAR = 2025;
    private static final double LOSS_RATIO = 0.7;

    /** How it is stated. */
    public enum Premium {
        EARNED_TO_DATE,
        WHOLE_EACH_QUARTER,
        WHOLE_ONCE
    }

    public Experience experience() {
        List<Cell> cells = new ArrayList<>();
        for (int year = FIRST_MONTH / 12; year <= LAST_YEAR; year++) {
            Origin origin = Origin.year(year);
            for (int month = origin.monthAtAge(3); month < (LAST_YEAR + 1) * 12; month += 3) {
                cells.add(cell(origin, month));
            }
        }
        return Experience.of(cells);
    }

    /** On the claims that have occurred by then. */
    public double unpaid(LocalDate valuation) {
        int at = Months.of(valuation);
        return losses(FIRST_MONTH, at, month -> 1 - emerged(month, at, paidLag));
    }

    /** Of the claims that occur after one date and by another. */
    public double incurred(LocalDate after, LocalDate by) {
        return losses(Months.of(after) + 1, Months.of(by), month -> 1);
    }

    private Cell cell(Origin origin, int at) {
        int first = origin.firstMonth();
        int last = Math.min(at, origin.lastMonth());
        Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
        amounts.put(Measure.PAID, BigDecimal.valueOf(losses(first, last, month -> emerged(month, at, paidLag))));
        amounts.put(
                Measure.REPORTED, BigDecimal.valueOf(losses(first, last, month -> emerged(month, at, 0.4 * paidLag))));
        if (premium != Premium.WHOLE_ONCE || origin.ageAt(at) == 3) {
            int through = premium == Premium.EARNED_TO_DATE ? last : origin.lastMonth();
            amounts.put(Measure.PREMIUM, BigDecimal.valueOf(losses(first, through, month -> 1 / LOSS_RATIO)));
        }
        return new Cell(origin, Months.lastDay(at), amounts);
    }

    private double losses(int first, int last, IntToDoubleFunction share) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(month -> occurring(month) * share.applyAsDouble(month))
                .sum();
    }

    private double occurring(int month) {
        double years = (month - FIRST_MONTH) / 12.0;
        return 1000 * Math.pow(1 + growth, smooth ? years : Math.floor(years));
    }

    private static double emerged(int month, int at, double lag) {
        return 1 - Math.exp(-(at - month + 0.5) / lag);
    }
}
