package dev.reservewatch.close;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.run.FuturePayments.Schedule;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
 * @param payments their schedule, if there is a paid pattern
 * @param opensOn the date of the earlier position that the ledger is taken to hold, if there is one
 * @param next a later close that was approved before this one was prepared
 * @param causes of the change in the method's ultimates since the opening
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
        @Nullable Schedule payments,
        @Nullable LocalDate opensOn,
        @Nullable Next next,
        List<AnalysisOfChange.Step> causes,
        List<Projected> projections) {
    /** It has already brought the ledger to its own position. */
    public record Next(LocalDate valuation, LocalDate accountingDate) {}

    /** The first edition has neither list. */
    public SegmentClose {
        causes = requireNonNullElse(causes, List.of());
        projections = requireNonNullElse(projections, List.of());
    }

    Optional<Position> closedAt(LocalDate date) {
        return at(date).filter(held -> held.source() == Position.Source.CLOSED);
    }

    Optional<Position> opening() {
        return Optional.ofNullable(opensOn).flatMap(this::at);
    }

    /** What the period opens on: the ledger's position, or else what there is at the last year end. */
    Optional<Position> previous(Close close) {
        LocalDate yearEnd = close.yearEndBefore(1);
        return (close.inFirstEdition() ? closedSince(yearEnd) : opening()).or(() -> at(yearEnd));
    }

    /** By how much some cohorts' paid or reported losses at an earlier position's date have changed since it was taken. */
    BigDecimal restated(Position then, Measure measure, Predicate<Cohort> wanted, CloseRequest request) {
        Set<Cohort> known = then.cohorts().stream().map(Position.Held::origin).collect(toSet());
        BigDecimal changed = then.total(
                wanted,
                held -> Booking.latest(cells, held.origin(), measure, then.valuation())
                        .map(now ->
                                request.round(now).subtract(measure == Measure.PAID ? held.paid() : held.reported()))
                        .orElse(BigDecimal.ZERO));
        return changed.add(stated(
                        measure,
                        then.valuation(),
                        wanted.and(cohort -> cohort instanceof Origin && !known.contains(cohort)),
                        request)
                .orElse(BigDecimal.ZERO));
    }

    Optional<Position> at(LocalDate date) {
        return Stream.concat(Stream.of(position), earlier.stream())
                .filter(held -> held.valuation().equals(date))
                .findFirst();
    }

    private Optional<Position> closedSince(LocalDate date) {
        return earlier.stream()
                .filter(held -> held.source() == Position.Source.CLOSED
                        && held.valuation().isAfter(date))
                .reduce((first, second) -> second);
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
