package dev.reservewatch.close;

import static java.util.stream.Collectors.joining;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.formats.writing.Spreadsheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every table of a close. They follow from the close alone. */
public final class Exhibits {
    private Exhibits() {}

    public static List<Sheet> of(Close close) {
        return Stream.of(
                        List.of(
                                summary(close),
                                reserves(close),
                                RollForward.yearToDate(close),
                                RollForward.sincePreviousClose(close),
                                journal(close)),
                        new DevelopmentTables(close).sheets(),
                        ScheduleP.parts(close),
                        List.of(ScheduleP.iris(close), Payments.of(close)))
                .flatMap(List::stream)
                .toList();
    }

    /** The three parts, which the product reads back in. */
    public static List<Sheet> scheduleP(List<Sheet> exhibits) {
        return exhibits.stream()
                .filter(sheet -> sheet.id().startsWith("schedule-p-part-"))
                .toList();
    }

    /** Several tables in one CSV, each under its title. */
    public static String stacked(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> sheet.title() + "\n" + sheet.csv()).collect(joining("\n"));
    }

    public static byte[] workbook(Close close, Close.@Nullable Decision decision, List<Sheet> exhibits) {
        Sheet.Builder cover = Sheet.titled("Close")
                .text("item", "value")
                .row("Close", close.id())
                .row("Valuation date", close.valuation())
                .row("Accounting date", close.accountingDate())
                .row("Review date", close.reviewDate())
                .row("Currency", close.currency())
                .row("Units", close.units())
                .row("Prepared by", close.preparedBy())
                .row("Prepared at", close.preparedAt())
                .row("Comment", close.request().comment())
                .row("Supersedes", close.request().supersedes())
                .row(
                        "Status",
                        decision == null ? "prepared, not approved" : decision.approved() ? "approved" : "rejected");
        if (decision != null) {
            cover.row("Decided by", decision.by())
                    .row("Decided at", decision.at())
                    .row("Audit trail head", decision.chainHead());
        }
        return Spreadsheet.of(
                Stream.concat(Stream.of(cover.build()), exhibits.stream()).toList());
    }

    private static List<BigDecimal> amounts(Function<Function<Position.Held, BigDecimal>, BigDecimal> of) {
        return Stream.<Function<Position.Held, BigDecimal>>of(
                        Position.Held::paid,
                        Position.Held::caseReserve,
                        Position.Held::ibnr,
                        Position.Held::unpaid,
                        Position.Held::ultimate)
                .map(of)
                .toList();
    }

    private static Sheet summary(Close close) {
        Sheet.Builder sheet = Sheet.titled("Summary")
                .text("segment", "method")
                .counts("revision")
                .amounts("paid", "case_reserve", "ibnr", "unpaid", "ultimate");
        close.segments()
                .forEach(segment -> sheet.row(
                        segment.segment(), segment.method(), segment.revision(), amounts(segment.position()::total)));
        return sheet.row(Sheet.TOTAL, null, null, amounts(close::total)).build();
    }

    private static Sheet reserves(Close close) {
        Sheet.Builder sheet = Sheet.titled("Reserves by origin")
                .text("segment", "origin")
                .amounts("paid", "case_reserve", "ibnr", "unpaid", "ultimate")
                .text("note");
        for (SegmentClose segment : close.segments()) {
            for (Position.Held held : segment.position().cohorts()) {
                sheet.row(
                        segment.segment(),
                        held.origin(),
                        amounts(amount -> amount.apply(held)),
                        close.request().adjustments().stream()
                                .filter(adjustment -> adjustment.segment().equals(segment.segment())
                                        && adjustment
                                                .origin()
                                                .equals(held.origin().label()))
                                .findFirst()
                                .map(adjustment -> "Adjusted by " + close.preparedBy() + ": " + adjustment.reason())
                                .orElse(
                                        held.origin().lastMonth() > Months.of(close.valuation())
                                                ? "The earned part only."
                                                : null));
            }
        }
        return sheet.row(Sheet.TOTAL, null, amounts(close::total), null).build();
    }

    private static Sheet journal(Close close) {
        Sheet.Builder sheet = Sheet.titled("Journal")
                .text("date", "segment", "account", "description")
                .amounts("debit", "credit");
        CloseRequest.Accounts accounts = close.request().accounts();
        Totals totals = new Totals(2);
        BigDecimal zero = close.request().round(BigDecimal.ZERO);
        for (SegmentClose segment : close.segments()) {
            Optional<Position> before = Optional.ofNullable(segment.superseded())
                    .or(() -> segment.previous(close.yearEndBefore(1)))
                    .filter(held -> held.source() != Position.Source.ESTIMATED);
            String since = before.map(held ->
                            " since " + (segment.superseded() != null ? "the superseded close" : held.valuation()))
                    .orElse(", from nothing");
            for (boolean isCase : List.of(true, false)) {
                Function<Position.Held, BigDecimal> reserve = isCase ? Position.Held::caseReserve : Position.Held::ibnr;
                BigDecimal change = segment.position()
                        .total(reserve)
                        .subtract(before.map(held -> held.total(reserve)).orElse(zero));
                List<String> pair = isCase
                        ? List.of(accounts.caseExpense(), accounts.caseLiability())
                        : List.of(accounts.ibnrExpense(), accounts.ibnrLiability());
                String description = (isCase ? "Change in case reserves" : "Change in IBNR") + since;
                if (change.signum() != 0) {
                    sheet.row(
                            close.accountingDate(),
                            segment.segment(),
                            pair.get(change.signum() > 0 ? 0 : 1),
                            description,
                            totals.add(List.of(change.abs(), zero)));
                    sheet.row(
                            close.accountingDate(),
                            segment.segment(),
                            pair.get(change.signum() > 0 ? 1 : 0),
                            description,
                            totals.add(List.of(zero, change.abs())));
                }
            }
        }
        return sheet.row(Sheet.TOTAL, null, null, null, totals.sums())
                .note(
                        "A segment with no earlier close and no booked ultimates is entered from nothing: its whole reserve.")
                .build();
    }
}
