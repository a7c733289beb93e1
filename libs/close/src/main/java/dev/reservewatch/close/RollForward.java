package dev.reservewatch.close;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Opening unpaid, plus incurred, less paid, to closing unpaid. */
final class RollForward {
    private RollForward() {}

    static Sheet yearToDate(Close close) {
        return sheet("Roll-forward", close, segment -> segment.at(close.yearEndBefore(1)));
    }

    static Sheet sincePreviousClose(Close close) {
        return sheet("Roll-forward since last close", close, segment -> segment.previous(close.yearEndBefore(1)));
    }

    private static Sheet sheet(String title, Close close, Function<SegmentClose, Optional<Position>> opening) {
        Sheet.Builder sheet = Sheet.titled(title)
                .text("segment", "opening_date", "opening_from")
                .amounts(
                        "opening_unpaid",
                        "incurred_current_year",
                        "incurred_prior_years",
                        "paid_current_year",
                        "paid_prior_years",
                        "paid_restated",
                        "closing_unpaid",
                        "memo_reported_restated");
        Totals totals = new Totals(8);
        for (SegmentClose segment : close.segments()) {
            Position start = opening.apply(segment).orElse(null);
            List<BigDecimal> amounts =
                    start == null ? null : amounts(close, segment, start).orElse(null);
            if (start == null || amounts == null) {
                sheet.note(Problem.quote(segment.segment())
                        + " is left out: its data does not reach back to an opening balance.");
            } else {
                sheet.row(segment.segment(), start.valuation(), start.source(), totals.add(amounts));
            }
        }
        return sheet.row(Sheet.TOTAL, null, null, totals.sums())
                .note(
                        "Opening + incurred - paid - paid restated = closing. The restated columns are changes to the opening date's data since it was closed.")
                .note("An opening that was neither closed nor booked is the same method's estimate at that date.")
                .build();
    }

    /** Incurred follows from the unpaid and the payments, which stay comparable when the prior row is rebased. */
    private static Optional<List<BigDecimal>> amounts(Close close, SegmentClose segment, Position start) {
        Predicate<Cohort> current = Close.within(close.year(0));
        List<BigDecimal> incurred = new ArrayList<>();
        List<BigDecimal> paid = new ArrayList<>();
        for (Predicate<Cohort> years : List.of(current, current.negate())) {
            BigDecimal before = segment.stated(Measure.PAID, start.valuation(), years, close.request())
                    .orElse(null);
            if (before == null) {
                return Optional.empty();
            }
            BigDecimal payments =
                    segment.position().total(years, Position.Held::paid).subtract(before);
            paid.add(payments);
            incurred.add(segment.position()
                    .total(years, Position.Held::unpaid)
                    .subtract(start.total(years, Position.Held::unpaid))
                    .add(payments)
                    .add(restated(close, segment, start, Measure.PAID, years)));
        }
        return Optional.of(List.of(
                start.total(Position.Held::unpaid),
                incurred.get(0),
                incurred.get(1),
                paid.get(0),
                paid.get(1),
                restated(close, segment, start, Measure.PAID, any -> true),
                segment.position().total(Position.Held::unpaid),
                restated(close, segment, start, Measure.REPORTED, any -> true)));
    }

    private static BigDecimal restated(
            Close close, SegmentClose segment, Position start, Measure measure, Predicate<Cohort> years) {
        Set<Cohort> closed = start.cohorts().stream().map(Position.Held::origin).collect(toSet());
        BigDecimal changed = start.total(
                years,
                held -> Booking.latest(segment.cells(), held.origin(), measure, start.valuation())
                        .map(now -> close.request()
                                .round(now)
                                .subtract(measure == Measure.PAID ? held.paid() : held.reported()))
                        .orElse(BigDecimal.ZERO));
        return changed.add(segment.stated(
                        measure,
                        start.valuation(),
                        years.and(cohort -> cohort instanceof Origin && !closed.contains(cohort)),
                        close.request())
                .orElse(BigDecimal.ZERO));
    }
}
