package dev.reservewatch.close;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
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
        List<List<YearRow>> rows = rowsByName(close);
        int width = rows.stream().mapToInt(row -> row.get(0).years()).max().orElse(1);
        List<Integer> columns =
                IntStream.range(0, width).map(i -> width - 1 - i).boxed().toList();
        Sheet.Builder sheet = Sheet.titled(title)
                .text("segment", "origin")
                .columns(Sheet.Kind.AMOUNT, columns.stream().map(close::column).toList());
        Totals totals = new Totals(2);
        if (withDevelopment) {
            sheet.amounts("one_year_development", "two_year_development");
        }
        for (List<YearRow> parts : rows) {
            YearRow row = parts.get(0);
            sheet.row(
                    row.segment().segment(),
                    row.label(),
                    columns.stream()
                            .map(column -> row.isNewer(column) && !close.inFirstEdition()
                                    ? Sheet.NOT_APPLICABLE
                                    : added(parts, part -> amount.apply(part, column)))
                            .toList(),
                    withDevelopment ? development(close, parts, totals) : List.of());
        }
        if (withDevelopment) {
            sheet.row(Sheet.TOTAL, null, Collections.nCopies(width, null), totals.sums())
                    .note("A blank is a date at which nothing was closed or booked.");
        }
        return sheet.build();
    }

    private static List<@Nullable Object> development(Close close, List<YearRow> parts, Totals totals) {
        List<@Nullable Object> cells = new ArrayList<>(totals.add(
                Arrays.asList(added(parts, row -> row.development(1)), added(parts, row -> row.development(2)))));
        for (int span = 1; span <= 2; span++) {
            if (parts.get(0).isNewer(span) && !close.inFirstEdition()) {
                cells.set(span - 1, Sheet.NOT_APPLICABLE);
            }
        }
        return cells;
    }

    private static @Nullable BigDecimal added(List<YearRow> parts, Function<YearRow, @Nullable BigDecimal> amount) {
        Totals totals = new Totals(1);
        parts.forEach(part -> totals.add(Collections.singletonList(amount.apply(part))));
        return totals.sums().get(0);
    }

    /** Segments of one name, as the parts of a class are given, share their rows. */
    private static List<List<YearRow>> rowsByName(Close close) {
        List<List<YearRow>> rows = new ArrayList<>();
        close.segments().stream()
                .collect(groupingBy(SegmentClose::segment, LinkedHashMap::new, toList()))
                .values()
                .forEach(parts -> rows.addAll(parts.stream()
                        .flatMap(part -> YearRow.of(close, part, close.years(parts)).stream())
                        .collect(groupingBy(
                                YearRow::back, () -> new TreeMap<>(Comparator.<Integer>reverseOrder()), toList()))
                        .values()));
        return rows;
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
        return added(rowsByName(close).stream().flatMap(List::stream).toList(), row -> row.development(span));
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
