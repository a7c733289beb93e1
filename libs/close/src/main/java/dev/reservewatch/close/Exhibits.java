package dev.reservewatch.close;

import dev.reservewatch.actuarial.assumptions.Covers;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every table of a close. They follow from the close alone. */
public final class Exhibits {
    private Exhibits() {}

    public static List<Sheet> of(Close close) {
        if (close.whole() != null) {
            return new WholeExhibits(close, close.whole()).sheets();
        }
        return Stream.of(
                        List.of(
                                summary(close),
                                reserves(close),
                                RollForward.yearToDate(close),
                                RollForward.sincePreviousClose(close),
                                Journal.of(close)),
                        new DevelopmentTables(close).sheets(),
                        ScheduleP.parts(close),
                        List.of(ScheduleP.iris(close), Payments.of(close)),
                        close.inFirstEdition()
                                ? List.<Sheet>of()
                                : List.of(ChangeInUltimates.of(close), SinceClosed.of(close), concerns(close)))
                .flatMap(List::stream)
                .toList();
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

    static Sheet summary(Close close) {
        Sheet.Builder sheet = Sheet.titled("Summary")
                .text("segment", "method")
                .counts("revision")
                .amounts("paid", "case_reserve", "ibnr", "unpaid", "ultimate");
        close.segments()
                .forEach(segment -> sheet.row(
                        segment.segment(), segment.method(), segment.revision(), amounts(segment.position()::total)));
        return sheet.row(Sheet.TOTAL, null, null, amounts(close::total)).build();
    }

    static Sheet reserves(Close close) {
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
                        note(close, segment, held.origin()));
            }
        }
        return sheet.row(Sheet.TOTAL, null, amounts(close::total), null).build();
    }

    private static @Nullable String note(Close close, SegmentClose segment, Cohort cohort) {
        boolean unfinished = cohort.lastMonth() > Months.of(close.valuation());
        CloseRequest.Adjustment adjustment =
                close.request().adjustment(segment.segment(), cohort).orElse(null);
        if (adjustment == null) {
            return unfinished ? "The earned part only." : null;
        }
        String covers = adjustment.covers() == Covers.WHOLE
                ? " to " + adjustment.ultimate().toPlainString()
                        + " for the whole period, of which this is the earned part"
                : " for the earned part";
        return "Adjusted by " + close.preparedBy() + (unfinished && !close.inFirstEdition() ? covers : "") + ": "
                + adjustment.reason();
    }

    static Sheet concerns(Close close) {
        Sheet.Builder sheet = Sheet.titled("Concerns").text("segment", "kind", "concern");
        close.concerns().forEach(concern -> sheet.row(concern.segment(), concern.kind(), concern.text()));
        return sheet.note("The close cannot be approved unless its approver accepts these.")
                .build();
    }
}
