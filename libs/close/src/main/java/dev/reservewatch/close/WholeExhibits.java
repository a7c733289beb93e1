package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.assumptions.Component;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.close.balance.Balance;
import dev.reservewatch.close.balance.BalanceTables;
import dev.reservewatch.close.balance.Item;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The exhibits of a close whose segments differ in view, component or currency. */
record WholeExhibits(Close close, WholeBook book) {
    private static final String AT_CLOSING_RATES =
            "Net of reinsurance and recoveries, with allocated expenses, and at the closing rates in every column.";

    List<Sheet> sheets() {
        Close net = net();
        List<Sheet> sheets = new ArrayList<>(BalanceTables.of(book.closing()));
        sheets.add(new WholeRollForward(close, book, book.yearStart(), segment -> segment.at(close.yearEndBefore(1)))
                .sheet("Roll-forward"));
        sheets.add(new WholeRollForward(close, book, book.previous(), segment -> segment.previous(close))
                .sheet("Roll-forward since last close"));
        sheets.add(WholeJournal.of(close, book));
        sheets.add(rates());
        new DevelopmentTables(net)
                .sheets()
                .forEach(sheet -> sheets.add(
                        noting(sheet.id().equals("reconciliation") ? toGross(sheet) : sheet, AT_CLOSING_RATES)));
        sheets.addAll(ScheduleP.parts(net));
        sheets.addAll(List.of(ScheduleP.iris(net), noting(Payments.of(net), AT_CLOSING_RATES)));
        Stream.of(
                        Exhibits.summary(close),
                        Exhibits.reserves(close),
                        RollForward.bySegment(close),
                        ChangeInUltimates.of(close))
                .forEach(sheet -> sheets.add(apart(sheet)));
        sheets.addAll(List.of(SinceClosed.of(close), Exhibits.concerns(close)));
        return sheets;
    }

    /** Each holding that is in the net, under its class's name and in the close's money. */
    private Close net() {
        Map<String, SegmentClose> segments =
                close.segments().stream().collect(toMap(SegmentClose::segment, segment -> segment));
        CloseRequest request = close.request();
        List<SegmentClose> parts = new ArrayList<>();
        for (Holding holding : book.holdings()) {
            BigDecimal times = BigDecimal.valueOf(holding.gross() - holding.ceded());
            BigDecimal rate = Presentation.scale(holding, close.units())
                    .multiply(Presentation.rate(book.closing().rates(), holding.currency()));
            if (times.signum() != 0) {
                parts.add(requireNonNull(segments.get(holding.segment()))
                        .recast(
                                holding.reservingClass(),
                                (cohort, amount) -> request.round(holding.share(cohort, request.round(amount), request)
                                                .multiply(rate))
                                        .multiply(times),
                                kept(holding)));
            }
        }
        parts.sort(Comparator.comparing(SegmentClose::segment));
        return close.of(parts);
    }

    /** Premium is counted with the losses, less a quota share of it. Claims are counted once. */
    private static Set<Measure> kept(Holding holding) {
        if (holding.component() != Component.LOSS
                || (holding.cession() != null && holding.cession().layer() != null)) {
            return Set.of();
        }
        return holding.gross() > holding.ceded()
                ? Set.of(Measure.PREMIUM, Measure.REPORTED_COUNT)
                : Set.of(Measure.PREMIUM);
    }

    private Sheet toGross(Sheet net) {
        Sheet.Builder sheet = Sheet.titled(net.title()).text("line").amounts("amount");
        net.rows().subList(0, net.rows().size() - 1).forEach(sheet::row);
        Balance closing = book.closing();
        return sheet.row(
                        "Ceded unpaid, before any allowance",
                        close.request()
                                .round(closing.total(entry -> entry.item().isOfClaims())
                                        .ceded()))
                .row(
                        "Unallocated expenses",
                        close.request()
                                .round(closing.of(Item.UNALLOCATED_EXPENSES).gross()))
                .row(Sheet.TOTAL, close.unpaid())
                .note("The total is the gross unpaid.")
                .build();
    }

    private Sheet rates() {
        Sheet.Builder sheet =
                Sheet.titled("Exchange rates").text("currency", "closing", "since_last_close", "year_to_date");
        Function<@Nullable BigDecimal, String> text =
                rate -> requireNonNull(rate).stripTrailingZeros().toPlainString();
        book.closing()
                .rates()
                .forEach((currency, rate) -> sheet.row(
                        currency,
                        text.apply(rate),
                        text.apply(book.previous().periodRates().get(currency)),
                        text.apply(book.yearStart().periodRates().get(currency))));
        return sheet.note(
                        "What one unit is worth in the close's currency. A period's rate is the mean of those from its opening to its close.")
                .build();
    }

    /** A table by segment, whose rows cannot be added. */
    private static Sheet apart(Sheet sheet) {
        return noting(
                new Sheet(
                        sheet.title(),
                        sheet.columns(),
                        sheet.rows().subList(0, sheet.rows().size() - 1),
                        sheet.notes()),
                "Each segment is in its own currency, units and view, so there is no total. The balance adds them up.");
    }

    private static Sheet noting(Sheet sheet, String note) {
        return new Sheet(
                sheet.title(),
                sheet.columns(),
                sheet.rows(),
                Stream.concat(sheet.notes().stream(), Stream.of(note)).toList());
    }
}
