package dev.reservewatch.report.book;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.formats.writing.Percentiles;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.runs.RunSummary;
import java.util.List;
import java.util.stream.Stream;

/** Totals' ranges, and where their booked reserves stand in them, as tables. */
public final class AdequacySheets {

    /** Enough for ten years of quarters. */
    public static final int VALUATIONS = 40;

    private static final String MEANING =
            "The percentile is the chance that the booked unpaid is enough, and the adverse chance that it runs off more than 10% adverse. The expected shortfall is the mean of what it falls short by.";

    private AdequacySheets() {}

    /** One total's range, with the credit for diversification at each percentile. */
    public static Sheet range(Rollups.Rollup total, RollupRange range) {
        Sheet.Builder sheet = Sheet.titled("Range of the book: " + total.money().strip())
                .text("percentile")
                .amounts("unpaid", "sum_of_segments", "diversification");
        range.diversification().forEach((column, credit) -> {
            double amount = requireNonNull(range.percentiles().get(column));
            sheet.row(column.substring(1), amount, amount + credit, credit);
        });
        sheet.note(total.segments() + (total.segments() == 1 ? " segment at " : " segments at ") + total.valuation()
                + (range.horizon() == Horizon.ULTIMATE ? ", to ultimate" : ", over one year") + ", with "
                + (range.correlation() == null
                        ? "the correlations in their assumptions."
                        : "a correlation of " + Numbers.rounded(range.correlation(), 2) + " between any two."));
        Stream.of(range.note(), total.leftOut().isEmpty() ? "" : "Left out: " + total.leftOut() + ".")
                .filter(note -> !note.isEmpty())
                .forEach(sheet::note);
        return sheet.build();
    }

    /** A row for each total that has a range, with the credit for diversification at its last percentile. */
    public static Sheet ranges(String title, List<String> tags, List<Rollups.Rollup> totals, Percentiles percentiles) {
        String last = percentiles.columns().get(percentiles.levels().size() - 1);
        Sheet.Builder sheet = Sheet.titled(title)
                .columns(Sheet.Kind.TEXT, tags)
                .text("amounts_in")
                .counts("segments")
                .columns(Sheet.Kind.AMOUNT, percentiles.columns())
                .amounts("diversification_" + last)
                .text("note");
        for (Rollups.Rollup total : totals) {
            RollupRange range = total.range();
            if (range != null) {
                sheet.row(
                        total.tags().values(),
                        total.money(),
                        total.segments(),
                        range.percentiles().values(),
                        range.diversification().get(last),
                        (total.leftOut() + " " + range.note()).strip());
            }
        }
        return sheet.build();
    }

    /** A row for each total that has booked reserves. */
    public static Sheet totals(String title, List<String> tags, List<Rollups.Rollup> totals) {
        Sheet.Builder sheet = figures(Sheet.titled(title)
                .columns(Sheet.Kind.TEXT, tags)
                .text("valuation", "amounts_in")
                .counts("segments"));
        for (Rollups.Rollup total : totals) {
            if (total.adequacy() != null) {
                sheet.row(
                        total.tags().values(),
                        total.valuation(),
                        total.money(),
                        total.adequacy().segments(),
                        figures(total.adequacy()));
            }
        }
        return sheet.note(MEANING)
                .note("Each row covers the segments that have both a booked reserve and a range at its valuation.")
                .build();
    }

    /** A row for each of one segment's runs that has a booked reserve and a range. */
    public static Sheet history(List<RunStore.Summarised> runs) {
        Sheet.Builder sheet = figures(Sheet.titled("Adequacy by valuation").text("valuation"));
        for (RunStore.Summarised run : runs) {
            RunSummary summary = run.summary();
            if (summary.adequacy().isPresent()) {
                sheet.row(
                        run.run().valuation(),
                        figures(RollupAdequacy.of(
                                1,
                                requireNonNull(summary.range()).range(),
                                requireNonNull(summary.unpaid(Booked.NAME)))));
            }
        }
        runs.stream()
                .reduce((earlier, later) -> later)
                .filter(last -> last.summary().unchecked() != null)
                .ifPresent(last -> sheet.note(
                        "At " + last.run().valuation() + ": " + last.summary().unchecked()));
        return sheet.build();
    }

    /** One run's. */
    public static Sheet now(RollupAdequacy adequacy) {
        return figures(Sheet.titled("Booked against the range"))
                .row(figures(adequacy))
                .note(MEANING)
                .build();
    }

    private static Sheet.Builder figures(Sheet.Builder sheet) {
        return sheet.amounts("p5", "selected", "p95", "booked")
                .percents("booked_percentile", "adverse_chance")
                .amounts("expected_shortfall");
    }

    private static List<Double> figures(RollupAdequacy of) {
        return List.of(
                of.low(),
                of.selected(),
                of.high(),
                of.booked(),
                of.percentile(),
                of.adverseChance(),
                of.expectedShortfall());
    }
}
