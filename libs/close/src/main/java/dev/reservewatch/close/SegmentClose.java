package dev.reservewatch.close;

import dev.reservewatch.actuarial.run.FuturePayments;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One segment's share of a close.
 *
 * @param earlier what was held at past year ends and at the previous close, oldest first
 * @param superseded what the close that this revises had booked
 * @param cells as the pinned run had them
 * @param payments the method's schedule, if there is a paid pattern
 */
public record SegmentClose(
        String segment,
        UUID run,
        int revision,
        String engineVersion,
        String method,
        Position position,
        List<Position> earlier,
        @Nullable Position superseded,
        List<Cell> cells,
        FuturePayments.@Nullable Schedule payments) {
    Optional<Position> at(LocalDate date) {
        return Stream.concat(Stream.of(position), earlier.stream())
                .filter(held -> held.valuation().equals(date))
                .findFirst();
    }

    /** The last close before this one, or else the last year end. */
    Optional<Position> previous(LocalDate yearEnd) {
        return earlier.stream()
                .filter(held -> held.source() == Position.Source.CLOSED
                        && held.valuation().isAfter(yearEnd))
                .reduce((first, second) -> second)
                .or(() -> at(yearEnd));
    }

    /** The sum of a measure at a date over some of today's cohorts; empty if one that had begun by then was not valued. */
    Optional<BigDecimal> stated(Measure measure, LocalDate date, Predicate<Cohort> wanted, CloseRequest request) {
        BigDecimal sum = request.round(BigDecimal.ZERO);
        for (Position.Held held : position.cohorts()) {
            if (wanted.test(held.origin())
                    && !(held.origin() instanceof Origin origin && origin.firstMonth() > Months.of(date))) {
                Optional<BigDecimal> amount = Booking.latest(cells, held.origin(), measure, date);
                if (amount.isEmpty()) {
                    return amount;
                }
                sum = sum.add(request.round(amount.get()));
            }
        }
        return Optional.of(sum);
    }
}
