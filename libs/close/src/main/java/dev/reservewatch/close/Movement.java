package dev.reservewatch.close;

import dev.reservewatch.actuarial.drift.ByYear;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One segment's way from an opening unpaid to the closing one. Incurred follows from the unpaid and the payments, which
 * stay comparable when the prior row is rebased.
 *
 * @param from null where the segment is brought in with no opening position
 */
record Movement(
        @Nullable Position from,
        BigDecimal opening,
        ByYear incurred,
        ByYear paid,
        BigDecimal paidRestated,
        BigDecimal closing,
        BigDecimal reportedRestated) {

    /** Empty only in the first edition, which left out a segment whose data does not reach back to an opening. */
    static Optional<Movement> of(Close close, SegmentClose segment, Optional<Position> start) {
        Optional<Movement> movement = start.flatMap(from -> since(close, segment, from));
        return close.inFirstEdition() ? movement : movement.or(() -> Optional.of(broughtIn(close, segment)));
    }

    private static Optional<Movement> since(Close close, SegmentClose segment, Position start) {
        CloseRequest request = close.request();
        Predicate<Cohort> current = Close.within(close.year(0));
        List<BigDecimal> incurred = new ArrayList<>();
        List<BigDecimal> paid = new ArrayList<>();
        for (Predicate<Cohort> years : List.of(current, current.negate())) {
            BigDecimal before = (close.inFirstEdition()
                            ? segment.stated(Measure.PAID, start.valuation(), years, request)
                            : segment.statedAt(start, Measure.PAID, years, request))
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
                    .add(segment.restated(start, Measure.PAID, years, request)));
        }
        return Optional.of(new Movement(
                start,
                start.total(Position.Held::unpaid),
                new ByYear(incurred.get(0), incurred.get(1)),
                new ByYear(paid.get(0), paid.get(1)),
                segment.restated(start, Measure.PAID, any -> true, request),
                segment.position().total(Position.Held::unpaid),
                segment.restated(start, Measure.REPORTED, any -> true, request)));
    }

    /** Its prior years open at what is booked for them now, so that they show no development. */
    private static Movement broughtIn(Close close, SegmentClose segment) {
        Predicate<Cohort> current = Close.within(close.year(0));
        Position now = segment.position();
        BigDecimal zero = close.request().round(BigDecimal.ZERO);
        return new Movement(
                null,
                zero.add(now.total(current.negate(), Position.Held::unpaid)),
                new ByYear(zero.add(now.total(current, Position.Held::ultimate)), zero),
                new ByYear(zero.add(now.total(current, Position.Held::paid)), zero),
                zero,
                now.total(Position.Held::unpaid),
                zero);
    }

    List<BigDecimal> amounts() {
        return List.of(
                opening,
                incurred.currentYear(),
                incurred.priorYears(),
                paid.currentYear(),
                paid.priorYears(),
                paidRestated,
                closing,
                reportedRestated);
    }
}
