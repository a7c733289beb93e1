package dev.reservewatch.close;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A close as it was prepared. It holds all that its exhibits need, and never changes.
 *
 * @param yearEnd the month, from 1, in which the segments' year ends
 */
public record Close(
        UUID id,
        String preparedBy,
        Instant preparedAt,
        CloseRequest request,
        @Nullable String currency,
        int units,
        int yearEnd,
        List<SegmentClose> segments) {
    /**
     * Its approval or rejection.
     *
     * @param chainHead the hash of the audit trail's last entry before this decision
     */
    public record Decision(
            UUID close,
            boolean approved,
            String by,
            Instant at,
            @Nullable String comment,
            long chainPosition,
            String chainHead) {}

    public LocalDate valuation() {
        return request.valuation();
    }

    public LocalDate accountingDate() {
        return requireNonNullElse(request.accountingDate(), valuation());
    }

    public LocalDate reviewDate() {
        return requireNonNullElse(request.reviewDate(), LocalDate.ofInstant(preparedAt, ZoneOffset.UTC));
    }

    public List<String> segmentNames() {
        return segments.stream().map(SegmentClose::segment).toList();
    }

    public BigDecimal total(Function<Position.Held, BigDecimal> amount) {
        return segments.stream()
                .map(segment -> segment.position().total(amount))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The end of the year so many before that of the valuation. */
    LocalDate yearEndBefore(int years) {
        return yearEndBefore(valuation(), yearEnd, years);
    }

    public static LocalDate yearEndBefore(LocalDate valuation, int yearEnd, int years) {
        return Months.lastDay(
                Months.of(valuation) + Math.floorMod(yearEnd - valuation.getMonthValue(), 12) - 12 * years);
    }

    /** The year's end, or for the current year the valuation. */
    LocalDate column(int yearsBack) {
        return yearsBack == 0 ? valuation() : yearEndBefore(yearsBack);
    }

    Origin year(int yearsBack) {
        return new Origin(Months.of(yearEndBefore(yearsBack)) - 11, 12);
    }

    static Predicate<Cohort> within(Origin year) {
        return cohort -> cohort instanceof Origin
                && cohort.lastMonth() >= year.firstMonth()
                && cohort.lastMonth() <= year.lastMonth();
    }

    /** How many years, up to ten, have rows of their own. The rest are prior. */
    int years(List<SegmentClose> of) {
        int prior = of.stream()
                .flatMap(segment -> segment.position().cohorts().stream())
                .filter(held -> held.origin() instanceof AllPrior)
                .mapToInt(held -> held.origin().lastMonth())
                .max()
                .orElse(0);
        int oldest = of.stream()
                .flatMap(segment -> segment.position().cohorts().stream())
                .filter(held -> held.origin() instanceof Origin)
                .mapToInt(held -> held.origin().lastMonth())
                .min()
                .orElse(Months.of(valuation()));
        return (int) Math.max(
                1,
                IntStream.range(0, 10)
                        .filter(back ->
                                year(back).firstMonth() > prior && year(back).lastMonth() >= oldest)
                        .count());
    }
}
