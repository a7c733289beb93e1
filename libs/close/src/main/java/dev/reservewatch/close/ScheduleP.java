package dev.reservewatch.close;

import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Parts 2 to 4, and the IRIS ratios that rest on them. */
final class ScheduleP {
    private ScheduleP() {}

    static List<Sheet> parts(Close close) {
        return List.of(
                part("Schedule P Part 2", close, YearRow::incurred, true),
                part("Schedule P Part 3", close, YearRow::paid, false),
                part("Schedule P Part 4", close, YearRow::ibnr, false));
    }

    private static Sheet part(
            String title,
            Close close,
            BiFunction<YearRow, Integer, @Nullable BigDecimal> amount,
            boolean withDevelopment) {
        int width = close.segments().stream()
                .mapToInt(segment -> close.years(List.of(segment)))
                .max()
                .orElse(1);
        List<Integer> columns =
                IntStream.range(0, width).map(i -> width - 1 - i).boxed().toList();
        Sheet.Builder sheet = Sheet.titled(title)
                .text("segment", "origin")
                .columns(Sheet.Kind.AMOUNT, columns.stream().map(close::column).toList());
        Totals totals = new Totals(2);
        if (withDevelopment) {
            sheet.amounts("one_year_development", "two_year_development");
        }
        for (YearRow row : rows(close)) {
            sheet.row(
                    row.segment().segment(),
                    row.label(),
                    columns.stream()
                            .map(column -> row.isNewer(column) && !close.inFirstEdition()
                                    ? Sheet.NOT_APPLICABLE
                                    : amount.apply(row, column))
                            .toList(),
                    withDevelopment ? development(close, row, totals) : List.of());
        }
        if (withDevelopment) {
            sheet.row(Sheet.TOTAL, null, Collections.nCopies(width, null), totals.sums())
                    .note("A blank is a date at which nothing was closed or booked.");
        }
        return sheet.build();
    }

    private static List<@Nullable Object> development(Close close, YearRow row, Totals totals) {
        List<@Nullable Object> cells =
                new ArrayList<>(totals.add(Arrays.asList(row.development(1), row.development(2))));
        for (int span = 1; span <= 2; span++) {
            if (row.isNewer(span) && !close.inFirstEdition()) {
                cells.set(span - 1, Sheet.NOT_APPLICABLE);
            }
        }
        return cells;
    }

    private static List<YearRow> rows(Close close) {
        return close.segments().stream()
                .flatMap(segment -> YearRow.of(close, segment, close.years(List.of(segment))).stream())
                .toList();
    }

    static Sheet iris(Close close) {
        Sheet.Builder sheet = Sheet.titled("IRIS ratios")
                .counts("ratio")
                .text("name")
                .amounts("amount", "surplus")
                .percents("result", "unusual_from")
                .text("finding");
        if (!close.valuation().equals(close.yearEndBefore(0))) {
            return sheet.note("The ratios are for a close at a year end.").build();
        }
        ratio(
                sheet,
                11,
                "One-year reserve development to surplus",
                development(close, 1),
                close.request().surplus().get(close.column(1)),
                0.2);
        ratio(
                sheet,
                12,
                "Two-year reserve development to surplus",
                development(close, 2),
                close.request().surplus().get(close.column(2)),
                0.2);
        ratio(
                sheet,
                13,
                "Estimated current reserve deficiency to surplus",
                deficiency(close),
                close.request().surplus().get(close.column(0)),
                0.25);
        return sheet.note(
                        "A ratio needs the surplus at its year end, and closed or booked ultimates at the earlier ones.")
                .build();
    }

    private static void ratio(
            Sheet.Builder sheet,
            int number,
            String name,
            @Nullable BigDecimal amount,
            @Nullable BigDecimal surplus,
            double unusual) {
        Double result = amount == null || surplus == null
                ? null
                : amount.divide(surplus, MathContext.DECIMAL64).doubleValue();
        sheet.row(
                number,
                name,
                amount,
                surplus,
                result,
                unusual,
                result == null ? "not available" : result >= unusual ? "unusual" : "usual");
    }

    private static @Nullable BigDecimal development(Close close, int span) {
        Totals totals = new Totals(1);
        rows(close).forEach(row -> totals.add(Collections.singletonList(row.development(span))));
        return totals.sums().get(0);
    }

    /** This year's premium, at the mean ratio of developed reserves to premium in the two years before, less the reserves held. */
    private static @Nullable BigDecimal deficiency(Close close) {
        BigDecimal ratios = BigDecimal.ZERO;
        for (int back = 1; back <= 2; back++) {
            LocalDate date = close.column(back);
            BigDecimal developed = Totals.plus(
                    sum(close, segment -> segment.at(date).map(held -> held.total(Position.Held::unpaid))),
                    development(close, back));
            BigDecimal premium = premium(close, back);
            if (developed == null || premium == null || premium.signum() <= 0) {
                return null;
            }
            ratios = ratios.add(developed.divide(premium, MathContext.DECIMAL128));
        }
        BigDecimal premium = premium(close, 0);
        return premium == null
                ? null
                : close.request()
                        .round(premium.multiply(ratios).divide(BigDecimal.valueOf(2), MathContext.DECIMAL128))
                        .subtract(close.total(Position.Held::unpaid));
    }

    private static @Nullable BigDecimal premium(Close close, int back) {
        return sum(
                close,
                segment -> segment.stated(
                        Measure.PREMIUM, close.valuation(), Close.within(close.year(back)), close.request()));
    }

    private static @Nullable BigDecimal sum(Close close, Function<SegmentClose, Optional<BigDecimal>> amount) {
        Totals totals = new Totals(1);
        close.segments()
                .forEach(segment -> totals.add(
                        Collections.singletonList(amount.apply(segment).orElse(null))));
        return totals.sums().get(0);
    }
}
