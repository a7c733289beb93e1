package dev.reservewatch.close;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The claims development disclosure, over all of a close's segments. */
final class DevelopmentTables {
    private final Close close;
    private final int years;
    private final SortedMap<Integer, List<YearRow>> rows;
    private final List<Integer> columns;

    DevelopmentTables(Close close) {
        this.close = close;
        this.years = close.years(close.segments());
        this.rows = close.segments().stream()
                .flatMap(segment -> YearRow.of(close, segment, years).stream())
                .filter(row -> !row.isPrior())
                .collect(
                        groupingBy(YearRow::back, () -> new TreeMap<>(Comparator.reverseOrder()), Collectors.toList()));
        this.columns = IntStream.range(0, years).map(i -> years - 1 - i).boxed().toList();
    }

    List<Sheet> sheets() {
        return List.of(incurred(), paid(), reconciliation(), payout());
    }

    private Sheet.Builder table(String title) {
        return Sheet.titled(title)
                .text("origin")
                .columns(Sheet.Kind.AMOUNT, columns.stream().map(close::column).toList());
    }

    private Sheet incurred() {
        Sheet.Builder sheet = table("Incurred development").amounts("ibnr").counts("reported_claims");
        rows.forEach((back, year) -> sheet.row(
                close.year(back),
                across(year, YearRow::incurred),
                sum(year, row -> row.ibnr(0)),
                sum(year, row -> row.stated(Measure.REPORTED_COUNT, 0))));
        return sheet.row(
                        Sheet.TOTAL,
                        Collections.nCopies(years - 1, null),
                        all(row -> row.incurred(0)),
                        all(row -> row.ibnr(0)),
                        all(row -> row.stated(Measure.REPORTED_COUNT, 0)))
                .note(
                        "Undiscounted ultimates as closed or booked at each date. A blank is a date at which some segment had neither.")
                .build();
    }

    private Sheet paid() {
        Sheet.Builder sheet = table("Paid development");
        rows.forEach((back, year) -> sheet.row(close.year(back), across(year, YearRow::paid)));
        return sheet.row(Sheet.TOTAL, Collections.nCopies(years - 1, null), all(row -> row.paid(0)))
                .build();
    }

    private Sheet reconciliation() {
        int first = close.year(years - 1).firstMonth();
        BigDecimal older = close.segments().stream()
                .map(segment -> segment.position().total(cohort -> cohort.lastMonth() < first, Position.Held::unpaid))
                .reduce(close.request().round(BigDecimal.ZERO), BigDecimal::add);
        return Sheet.titled("Reconciliation")
                .text("line")
                .amounts("amount")
                .row("Incurred, for the years shown", all(row -> row.incurred(0)))
                .row("Less paid, for the years shown", Totals.less(BigDecimal.ZERO, all(row -> row.paid(0))))
                .row("Unpaid, for older years", older)
                .row(Sheet.TOTAL, close.total(Position.Held::unpaid))
                .build();
    }

    /** Only whole years count, so an interim close's last column is left out. */
    private Sheet payout() {
        Sheet.Builder sheet =
                Sheet.titled("Average payout").counts("age_in_years").percents("share_of_incurred");
        int newest = close.valuation().equals(close.yearEndBefore(0)) ? 0 : 1;
        for (int age = 0; age < years - newest; age++) {
            DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
            for (Map.Entry<Integer, List<YearRow>> year : rows.entrySet()) {
                int column = year.getKey() - age;
                BigDecimal payments = column < newest
                        ? null
                        : Totals.less(
                                sum(year.getValue(), row -> row.stated(Measure.PAID, column)),
                                age == 0
                                        ? BigDecimal.ZERO
                                        : sum(year.getValue(), row -> row.stated(Measure.PAID, column + 1)));
                BigDecimal incurred = sum(year.getValue(), row -> row.incurred(0));
                if (payments != null && incurred != null && incurred.signum() > 0) {
                    shares.accept(payments.doubleValue() / incurred.doubleValue());
                }
            }
            sheet.row(age + 1, shares.getCount() == 0 ? null : shares.getAverage());
        }
        return sheet.note("The mean, over the origins, of each year's payments as a share of the ultimate now booked.")
                .build();
    }

    private List<@Nullable BigDecimal> across(
            List<YearRow> year, BiFunction<YearRow, Integer, @Nullable BigDecimal> amount) {
        List<@Nullable BigDecimal> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(sum(counted(year, column), row -> amount.apply(row, column))));
        return cells;
    }

    /** A column that was closed holds only the segments that were. */
    private List<YearRow> counted(List<YearRow> year, int column) {
        Predicate<SegmentClose> closed =
                segment -> segment.closedAt(close.column(column)).isPresent();
        return close.inFirstEdition()
                        || !year.get(0).reaches(column)
                        || close.segments().stream().noneMatch(closed)
                ? year
                : year.stream().filter(row -> closed.test(row.segment())).toList();
    }

    private @Nullable BigDecimal all(Function<YearRow, @Nullable BigDecimal> amount) {
        return sum(rows.values().stream().flatMap(List::stream).toList(), amount);
    }

    private static @Nullable BigDecimal sum(List<YearRow> parts, Function<YearRow, @Nullable BigDecimal> amount) {
        Totals totals = new Totals(1);
        parts.forEach(row -> totals.add(Collections.singletonList(amount.apply(row))));
        return totals.sums().get(0);
    }
}
