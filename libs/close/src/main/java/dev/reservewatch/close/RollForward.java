package dev.reservewatch.close;

import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.writing.Sheet;
import java.util.Optional;
import java.util.function.Function;

/** Opening unpaid, plus incurred, less paid, to closing unpaid. */
final class RollForward {
    private RollForward() {}

    static Sheet yearToDate(Close close) {
        return sheet("Roll-forward", close, segment -> segment.at(close.yearEndBefore(1)));
    }

    static Sheet sincePreviousClose(Close close) {
        return sheet("Roll-forward since last close", close, segment -> segment.previous(close));
    }

    static Sheet bySegment(Close close) {
        return sheet("Roll-forward by segment", close, segment -> segment.previous(close));
    }

    private static Sheet sheet(String title, Close close, Function<SegmentClose, Optional<Position>> opening) {
        Sheet.Builder sheet = Sheet.titled(title)
                .text("segment", "opening_date", "opening_from")
                .amounts(
                        "opening_unpaid",
                        "incurred_current_year",
                        "incurred_prior_years",
                        "paid_current_year",
                        "paid_prior_years",
                        "paid_restated",
                        "closing_unpaid",
                        "memo_reported_restated");
        Totals totals = new Totals(8);
        for (SegmentClose segment : close.segments()) {
            Movement movement =
                    Movement.of(close, segment, opening.apply(segment)).orElse(null);
            if (movement == null) {
                sheet.note(Problem.quote(segment.segment())
                        + " is left out: its data does not reach back to an opening balance.");
            } else if (movement.from() == null) {
                sheet.row(segment.segment(), null, "brought-in", totals.add(movement.amounts()))
                        .note(
                                Problem.quote(segment.segment())
                                        + " has no opening balance. Any prior years open at what is booked for them now, and show no development.");
            } else {
                sheet.row(
                        segment.segment(),
                        movement.from().valuation(),
                        movement.from().source(),
                        totals.add(movement.amounts()));
            }
        }
        return sheet.row(Sheet.TOTAL, null, null, totals.sums())
                .note(
                        "Opening + incurred - paid - paid restated = closing. The restated columns are changes to the opening date's data since it was closed.")
                .note("An opening that was neither closed nor booked is the same method's estimate at that date.")
                .build();
    }
}
