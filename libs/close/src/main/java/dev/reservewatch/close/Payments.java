package dev.reservewatch.close;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.close.balance.Curve;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The booked unpaid, spread over the periods to come and discounted from the middle of each. */
final class Payments {
    private Payments() {}

    static Sheet of(Close close) {
        boolean discounts = !close.request().discountRates().isEmpty();
        SortedMap<LocalDate, Totals> periods = new TreeMap<>();
        for (SegmentClose segment : close.segments()) {
            spread(
                    close,
                    segment,
                    (end, amounts) ->
                            periods.computeIfAbsent(end, added -> new Totals(2)).add(amounts));
        }
        Sheet.Builder sheet = Sheet.titled("Future payments").text("period_end").amounts("payments");
        Totals totals = new Totals(2);
        if (discounts) {
            sheet.amounts("discounted")
                    .note("Each period is discounted from its middle, at the spot rate for that term.");
        }
        if (!close.inFirstEdition()
                && close.segments().stream()
                        .flatMap(segment -> segment.position().cohorts().stream())
                        .anyMatch(held -> held.origin().lastMonth() > Months.of(close.valuation()))) {
            sheet.note(
                    "The earned part of an origin that has not ended follows the pattern of its whole period. It may be paid some months sooner.");
        }
        periods.forEach((end, sums) -> sheet.row(
                end.equals(LocalDate.MAX) ? "no pattern, not discounted" : end,
                totals.add(sums.sums()).subList(0, discounts ? 2 : 1)));
        return sheet.row(Sheet.TOTAL, totals.sums().subList(0, discounts ? 2 : 1))
                .build();
    }

    /** The running total is what is rounded, so the periods add up to the unpaid exactly. */
    private static void spread(Close close, SegmentClose segment, BiConsumer<LocalDate, List<BigDecimal>> period) {
        BigDecimal unpaid = segment.position().total(Position.Held::unpaid);
        FuturePayments.Schedule schedule = segment.payments();
        double whole = schedule == null ? 0 : Numbers.sum(schedule.amounts());
        if (schedule == null || Math.abs(whole) < 1e-9) {
            if (unpaid.signum() != 0) {
                period.accept(LocalDate.MAX, List.of(unpaid, unpaid));
            }
            return;
        }
        Curve curve = new Curve(new TreeMap<>(close.request().discountRates()));
        double running = 0;
        BigDecimal placed = BigDecimal.ZERO;
        int start = Months.of(close.valuation());
        for (int i = 0; i < schedule.amounts().size(); i++) {
            running += schedule.amounts().get(i);
            int end = Months.of(schedule.firstPeriodEnd()) + i * schedule.months();
            BigDecimal payment = close.request()
                    .round(unpaid.multiply(BigDecimal.valueOf(running / whole)))
                    .subtract(placed);
            double years = ((start + end) / 2.0 - Months.of(close.valuation())) / 12;
            if (payment.signum() != 0) {
                period.accept(
                        Months.lastDay(end),
                        List.of(
                                payment,
                                close.request().round(payment.multiply(BigDecimal.valueOf(curve.factor(years))))));
            }
            placed = placed.add(payment);
            start = end;
        }
    }
}
