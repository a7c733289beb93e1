package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.alert.BookedStanding;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.SkewedRange;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.selected.RangeWorking;
import dev.reservewatch.actuarial.selected.Uncertainty;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.book.AdequacySheets;
import dev.reservewatch.report.book.RollupAdequacy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The range of the selected reserve, what it is made of, and where the booked reserve stands in it. */
final class SelectedRangeTables {

    private static final Percentiles SHOWN = Percentiles.parse("0.5,5,25,50,75,95,99.5");

    private SelectedRangeTables() {}

    static List<Panel> panels(RunView view) {
        Outcome<RangeWorking> outcome = view.run().range();
        if (!(outcome instanceof Outcome.Made<RangeWorking> made)) {
            return List.of(
                    Panel.of(Sheet.titled("Selected range").text("origin").note(outcome.whyDeclined())));
        }
        RangeWorking range = made.value();
        List<Panel> panels = new ArrayList<>();
        Study study = view.run().study();
        BookedStanding.bookedUnpaid(study)
                .optional()
                .filter(booked -> booked != 0 || range.total().unpaid() != 0)
                .ifPresent(booked -> panels.addAll(adequacy(view, range, booked)));
        Sheet.Builder toUltimate = percentiles("Selected range", range, Horizon.ULTIMATE)
                .note(
                        "Percentiles of the unpaid, to ultimate. The selection is the median, and the origins' percentiles do not add up to the total's.");
        range.notes().forEach(toUltimate::note);
        if (panels.isEmpty()) {
            BookedStanding.whyNone(study).ifPresent(toUltimate::note);
        }
        panels.add(Panel.of(toUltimate).drawn(Panel.Kind.LINE, "Unpaid", "p5", "p50", "p95", "p99.5"));
        panels.add(
                Panel.of(
                        percentiles("Selected range over one year", range, Horizon.ONE_YEAR)
                                .note(
                                        "Percentiles of the next year's payments and the reserve that is then selected for the same origins.")));
        panels.add(sources(range));
        return panels;
    }

    private static List<Panel> adequacy(RunView view, RangeWorking range, double booked) {
        Sheet history = AdequacySheets.history(view.summaries());
        Panel now =
                Panel.of(AdequacySheets.now(RollupAdequacy.of(1, range.total().range(Horizon.ULTIMATE), booked)));
        return history.rows().size() < 2
                ? List.of(now)
                : List.of(
                        now, Panel.of(history).drawn(Panel.Kind.LINE, "Chance", "booked_percentile", "adverse_chance"));
    }

    private static Sheet.Builder percentiles(String title, RangeWorking range, Horizon horizon) {
        Sheet.Builder sheet = Sheet.titled(title)
                .text("origin")
                .columns(Sheet.Kind.AMOUNT, SHOWN.columns())
                .amounts("mean", "std_deviation");
        each(range, (origin, uncertainty) -> {
            SkewedRange own = uncertainty.range(horizon);
            sheet.row(origin, SHOWN.of(own).values(), own.mean(), own.stdDeviation());
        });
        return sheet;
    }

    private static Panel sources(RangeWorking range) {
        Sheet.Builder sheet = Sheet.titled("Sources of error")
                .text("origin")
                .amounts("unpaid", "size", "room", "common", "model", "noise", "tail", "scale")
                .percents("in_one_year");
        each(
                range,
                (origin, of) -> sheet.row(
                        origin,
                        of.unpaid(),
                        of.size(),
                        of.room(),
                        of.common(),
                        of.model(),
                        of.noise(),
                        of.tail(),
                        of.scale(),
                        of.oneYearShare()));
        return Panel.of(sheet.note("The scale is the root of the four sources' squares, times "
                        + Numbers.rounded(range.widening(), 3) + ". The total's is at most the sum of the origins'."))
                .drawn(Panel.Kind.BAR, "Amount", "common", "model", "noise", "tail");
    }

    private static void each(RangeWorking range, BiConsumer<String, Uncertainty> row) {
        range.cohorts().forEach(row);
        row.accept(Line.TOTAL, range.total());
    }
}
