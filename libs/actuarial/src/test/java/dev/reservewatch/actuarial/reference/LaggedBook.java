package dev.reservewatch.actuarial.reference;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A book of any grain whose claims occur evenly, each month's in its middle, and are paid after an exponential lag.
 * Every month's claims cost 1,000, so what is unpaid is known exactly.
 *
 * @param lag the mean, in months. Claims are reported in 40% of that time
 */
public record LaggedBook(int firstYear, int originMonths, int step, double lag) {

    public Experience until(LocalDate valuation) {
        List<Cell> cells = new ArrayList<>();
        int last = Months.of(valuation);
        for (Origin origin = new Origin(firstYear * 12, originMonths);
                origin.firstMonth() <= last;
                origin = origin.plus(1)) {
            for (int month = last; month >= origin.firstMonth(); month -= step) {
                cells.add(new Cell(
                        origin,
                        Months.lastDay(month),
                        Map.of(
                                Measure.PAID,
                                        BigDecimal.valueOf(
                                                emerged(origin.firstMonth(), origin.lastMonth(), month, lag)),
                                Measure.REPORTED,
                                        BigDecimal.valueOf(
                                                emerged(origin.firstMonth(), origin.lastMonth(), month, 0.4 * lag)))));
            }
        }
        return Experience.of(cells);
    }

    /** On the claims that have occurred by then. */
    public double unpaid(LocalDate valuation) {
        int at = Months.of(valuation);
        return 1000.0 * (at - firstYear * 12 + 1) - emerged(firstYear * 12, at, at, lag);
    }

    private static double emerged(int first, int last, int at, double mean) {
        return IntStream.rangeClosed(first, Math.min(last, at))
                .mapToDouble(month -> 1000 * (1 - Math.exp(-(at - month + 0.5) / mean)))
                .sum();
    }
}
