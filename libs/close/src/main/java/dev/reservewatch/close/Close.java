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
 * @param edition of its exhibits, which are always laid out as they were when it was prepared
 * @param preparer absent without OIDC, and from the first edition
 * @param whole set where its segments are not simply gross losses in one currency, which can be added as they stand
 */
public record Close(
        UUID id,
        String preparedBy,
        Instant preparedAt,
        CloseRequest request,
        @Nullable String currency,
        int units,
        int yearEnd,
        List<SegmentClose> segments,
        Integer edition,
        @Nullable Person preparer,
        List<Concern> concerns,
        @Nullable WholeBook whole) {
    public static final int EDITION = 2;

    /** Version 0.1.0 stored no edition and no concerns. */
    public Close {
        edition = requireNonNullElse(edition, 1);
        concerns = requireNonNullElse(concerns, List.of());
    }

    /** Of gross losses in one currency. */
    public Close(
            UUID id,
            String preparedBy,
            Instant preparedAt,
            CloseRequest request,
            @Nullable String currency,
            int units,
            int yearEnd,
            List<SegmentClose> segments,
            Integer edition,
            @Nullable Person preparer,
            List<Concern> concerns) {
        this(
                id,
                preparedBy,
                preparedAt,
                request,
                currency,
                units,
                yearEnd,
                segments,
                edition,
                preparer,
                concerns,
                null);
    }

    /**
     * Its approval or rejection.
     *
     * @param chainHead the hash of its own entry in the audit trail; with no {@code contents}, of the entry before
     * @param contents the digest of the pack's files that were decided on. Version 0.1.0 recorded none
     */
    public record Decision(
            UUID close,
            boolean approved,
            String by,
            Instant at,
            @Nullable String comment,
            long chainPosition,
            String chainHead,
            @Nullable Person person,
            @Nullable String contents) {
        /** An entry cannot hold its own hash, so the trail records this without one. */
        public static final String NO_HEAD = "";

        public Decision withHead(String hash) {
            return new Decision(close, approved, by, at, comment, chainPosition, hash, person, contents);
        }

        /** As the trail has it, for a decision that is recorded as that JSON. */
        public static String digest(boolean approved, String json) {
            return Chain.digest(approved, json);
        }
    }

    public Close with(WholeBook book, List<Concern> all) {
        return new Close(
                id,
                preparedBy,
                preparedAt,
                request,
                book.closing().currency(),
                book.closing().units(),
                yearEnd,
                segments,
                edition,
                preparer,
                all,
                book);
    }

    /** A plain close of other segments, whose exhibits add them as they stand. */
    Close of(List<SegmentClose> others) {
        return new Close(
                id, preparedBy, preparedAt, request, currency, units, yearEnd, others, edition, preparer, concerns);
    }

    /** Gross, undiscounted and with no margin. */
    public BigDecimal unpaid() {
        return whole == null
                ? total(Position.Held::unpaid)
                : request.round(whole.closing().unpaid().gross());
    }

    public boolean inFirstEdition() {
        return edition == 1;
    }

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
