package dev.reservewatch.close;

import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.drift.ByYear;
import dev.reservewatch.formats.writing.Sheet;
import java.math.BigDecimal;
import java.util.List;

/** What was incurred since the last close, by cause. Its totals are the roll-forward's. */
final class ChangeInUltimates {
    private ChangeInUltimates() {}

    static Sheet of(Close close) {
        Sheet.Builder sheet = Sheet.titled("Change in ultimates")
                .text("segment", "cause")
                .amounts("current_year", "prior_years", "all_years");
        Totals totals = new Totals(3);
        for (SegmentClose segment : close.segments()) {
            Movement movement =
                    Movement.of(close, segment, segment.previous(close)).orElseThrow();
            ByYear left = movement.incurred();
            List<AnalysisOfChange.Step> causes = movement.from() == null ? List.of() : segment.causes();
            for (AnalysisOfChange.Step step : causes) {
                ByYear rounded = new ByYear(
                        close.request().round(step.ultimate().currentYear()),
                        close.request().round(step.ultimate().priorYears()));
                left = left.minus(rounded);
                sheet.row(segment.segment(), step.name(), totals.add(amounts(rounded)));
            }
            sheet.row(segment.segment(), causes.isEmpty() ? "not-analysed" : "booked-apart", totals.add(amounts(left)));
        }
        return sheet.row(Sheet.TOTAL, null, totals.sums())
                .note(
                        "The total for prior years is the prior-year development since the last close. Above zero, it is adverse.")
                .note(
                        "Booked apart is the change in how far the books lie from the method: adjustments, another method at the opening, and rounding.")
                .note(
                        "A blend can move even when losses are as the pattern expected, above all in a thin book. Then read expected-run-off together with actual-vs-expected.")
                .build();
    }

    private static List<BigDecimal> amounts(ByYear change) {
        return List.of(change.currentYear(), change.priorYears(), change.total());
    }
}
