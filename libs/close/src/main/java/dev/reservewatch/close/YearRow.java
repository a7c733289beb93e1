package dev.reservewatch.close;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a ten-year table for one segment: a year, or all years before the first.
 *
 * @param years how many years have rows of their own
 * @param back 0 for the current year, and {@code years} for the prior row
 */
record YearRow(Close close, SegmentClose segment, int years, int back) {
    /** Oldest first. The prior row is there only if it has anything in it. */
    static List<YearRow> of(Close close, SegmentClose segment, int years) {
        return IntStream.iterate(years, back -> back >= 0, back -> back - 1)
                .mapToObj(back -> new YearRow(close, segment, years, back))
                .filter(row -> segment.position().cohorts().stream().anyMatch(held -> row.covers(held.origin())))
                .toList();
    }

    boolean isPrior() {
        return back == years;
    }

    String label() {
        return isPrior()
                ? AllPrior.before(close.year(years - 1)).toString()
                : close.year(back).label();
    }

    boolean covers(Cohort cohort) {
        return isPrior()
                ? cohort.lastMonth() < close.year(years - 1).firstMonth()
                : Close.within(close.year(back)).test(cohort);
    }

    /** Whether the row had begun by the column so many years back. */
    boolean reaches(int column) {
        return column <= back && column < years;
    }

    @Nullable
    BigDecimal stated(Measure measure, int column) {
        return reaches(column)
                ? segment.stated(measure, close.column(column), this::covers, close.request())
                        .orElse(null)
                : null;
    }

    /** As closed, if that column was, and otherwise as now stated. */
    private @Nullable BigDecimal closed(Measure measure, int column) {
        Position held = segment.closedAt(close.column(column)).orElse(null);
        if (held == null || close.inFirstEdition() || !reaches(column)) {
            return stated(measure, column);
        }
        return Totals.less(
                segment.statedAt(held, measure, this::covers, close.request()).orElse(null),
                segment.restated(held, measure, this::covers, close.request()));
    }

    /** The prior row counts only payments after the first column. */
    @Nullable
    BigDecimal paid(int column) {
        return isPrior()
                ? Totals.less(closed(Measure.PAID, column), closed(Measure.PAID, years - 1))
                : closed(Measure.PAID, column);
    }

    /** As closed or booked at the time, and never an estimate made since. */
    @Nullable
    BigDecimal incurred(int column) {
        Position held = segment.at(close.column(column))
                .filter(position -> reaches(column) && (column == 0 || position.source() != Position.Source.ESTIMATED))
                .orElse(null);
        if (held == null) {
            return null;
        }
        return isPrior()
                ? Totals.plus(held.total(this::covers, Position.Held::unpaid), paid(column))
                : held.total(this::covers, Position.Held::ultimate);
    }

    @Nullable
    BigDecimal ibnr(int column) {
        BigDecimal reported = closed(Measure.REPORTED, column);
        return Totals.less(
                Totals.less(incurred(column), paid(column)),
                reported == null ? BigDecimal.ZERO : Totals.less(reported, closed(Measure.PAID, column)));
    }

    /** The last column less the one so many before it; zero for a row that had not begun by then. */
    @Nullable
    BigDecimal development(int span) {
        return isNewer(span) ? close.request().round(BigDecimal.ZERO) : Totals.less(incurred(0), incurred(span));
    }

    /** Whether it had not begun by the column so many years back. */
    boolean isNewer(int column) {
        return column > back && (column < years || !close.inFirstEdition()) && !isPrior();
    }
}
