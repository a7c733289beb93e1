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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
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
    /**
     * It has already brought the ledger to its own position.
     *
     * @param openedOn what it took the ledger to hold at this close's date, if it opened there
     */
    public record Next(
            LocalDate valuation,
            LocalDate accountingDate,
            @Nullable Position openedOn) {}

    /** The first edition has neither list. */
    public SegmentClose {
        causes = requireNonNullElse(causes, List.of());
        projections = requireNonNullElse(projections, List.of());
    }

    Optional<Position> closedAt(LocalDate date) {
        return at(date).filter(held -> held.source() == Position.Source.CLOSED);
    }

    public Optional<Position> opening() {
        return Optional.ofNullable(opensOn).flatMap(this::at);
    }

    /** What the period opens on: the ledger's position, or else what there is at the last year end. */
    Optional<Position> previous(Close close) {
        LocalDate yearEnd = close.yearEndBefore(1);
        return (close.inFirstEdition() ? closedSince(yearEnd) : opening()).or(() -> at(yearEnd));
    }

    /** What a journal takes the ledger to hold. An estimate was never posted. */
    Optional<Position> inLedger(Close close) {
        return Optional.ofNullable(superseded)
                .or(() -> Optional.ofNullable(next).map(Next::openedOn))
                .or(() -> previous(close))
                .filter(held -> held.source() != Position.Source.ESTIMATED);
    }

    /** Under another name, with each sum of money changed, and with only some of the other measures. The rest are zero. */
    SegmentClose recast(String name, BiFunction<Cohort, BigDecimal, BigDecimal> money, Set<Measure> kept) {
        List<Cell> changed = new ArrayList<>();
        for (Cell cell : cells) {
            Map<Measure, BigDecimal> amounts = new EnumMap<>(Measure.class);
            cell.amounts()
                    .forEach((measure, amount) -> amounts.put(
                            measure, measure == Measure.REPORTED_COUNT ? amount : money.apply(cell.origin(), amount)));
            Stream.of(Measure.PREMIUM, Measure.REPORTED_COUNT)
                    .filter(measure -> !kept.contains(measure))
                    .forEach(measure -> amounts.put(measure, BigDecimal.ZERO));
            changed.add(new Cell(cell.origin(), cell.valuation(), amounts));
        }
        return new SegmentClose(
                name,
                run,
                revision,
                engineVersion,
                method,
                position.map(money),
                earlier.stream().map(held -> held.map(money)).toList(),
                null,
                changed,
                payments,
                opensOn,
                null,
                List.of(),
                List.of());
    }

    /** By how much some cohorts' paid or reported losses at an earlier position's date have changed since it was taken. */
    BigDecimal restated(Position then, Measure measure, Predicate<Cohort> wanted, CloseRequest request) {
        BigDecimal zero = request.round(BigDecimal.ZERO);
        if (isWithdrawn(then)) {
            return zero;
        }
        Set<Cohort> known = then.cohorts().stream().map(Position.Held::origin).collect(toSet());
        Function<Position.Held, Optional<BigDecimal>> today = held ->
                Booking.latest(cells, held.origin(), measure, then.valuation()).map(request::round);
        return zero.add(then.total(
                        wanted,
                        held -> today.apply(held)
                                .map(now -> now.subtract(held.losses(measure)))
                                .orElse(zero)))
                .add(position.total(
                        wanted.and(cohort -> cohort instanceof Origin && !known.contains(cohort)),
                        held -> today.apply(held).orElse(zero)));
    }

    /** Whether every loss that was valued at an earlier position's date has since been withdrawn. */
    boolean isWithdrawn(Position then) {
        return cells.stream().noneMatch(cell -> cell.valuation().equals(then.valuation()) && cell.hasLosses());
    }

    /**
     * Some of today's cohorts' losses at an earlier position's date. Where the data no longer says, they are as that position
     * has them, and an origin that it lacks had none. Empty only for a prior row that neither has.
     */
    Optional<BigDecimal> statedAt(Position then, Measure measure, Predicate<Cohort> wanted, CloseRequest request) {
        boolean withdrawn = isWithdrawn(then);
        BigDecimal sum = request.round(BigDecimal.ZERO);
        for (Cohort cohort : position.cohorts().stream()
                .map(Position.Held::origin)
                .filter(wanted)
                .toList()) {
            Optional<BigDecimal> amount = Booking.latest(cells, cohort, measure, then.valuation())
                    .filter(stated -> !withdrawn)
                    .or(() -> then.cohorts().stream()
                            .filter(held -> held.origin().equals(cohort))
                            .findFirst()
                            .map(held -> held.losses(measure)));
            if (amount.isEmpty() && !(cohort instanceof Origin)) {
                return amount;
            }
            sum = sum.add(request.round(amount.orElse(BigDecimal.ZERO)));
        }
        return Optional.of(sum);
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
