package dev.reservewatch.formats.writing;

import dev.reservewatch.actuarial.backtest.BookScore;
import dev.reservewatch.actuarial.backtest.RangeScore;
import dev.reservewatch.actuarial.backtest.WarningTrial;
import dev.reservewatch.actuarial.range.Horizon;
import java.util.List;
import java.util.Map;

/** The scores of ranges and warnings as tables. */
public final class RangeSheets {

    private static final int PP_STEPS = 20;

    /** One method's ranges at one horizon, over all its segments and over some named parts of them. */
    public record Scored(String method, Horizon horizon, RangeScore all, Map<String, RangeScore> parts) {

        public String name() {
            return method + (horizon == Horizon.ULTIMATE ? "" : " over one year");
        }
    }

    private RangeSheets() {}

    public static Sheet scores(List<Scored> scores) {
        Sheet.Builder sheet = Sheet.titled("Ranges")
                .text("method", "horizon", "group")
                .counts("segments", "answered")
                .percents("inside_90", "below_5", "above_95", "above_99.5")
                .factors("kolmogorov_smirnov", "median_width");
        for (Scored scored : scores) {
            row(sheet, scored, "all", scored.all);
            scored.parts.forEach((group, score) -> row(sheet, scored, group, score));
        }
        return sheet.note("Each share is of the segments answered. The width is of the 90% range, over the estimate.")
                .build();
    }

    private static void row(Sheet.Builder sheet, Scored scored, String group, RangeScore score) {
        sheet.row(
                scored.method,
                scored.horizon,
                group,
                score.segments(),
                score.levels().size(),
                score.coverage(),
                score.shareUpTo(Math.nextDown(0.05)),
                score.shareAbove(0.95),
                score.shareAbove(0.995),
                score.kolmogorovSmirnov(),
                score.medianWidth());
    }

    /** The points of a P-P plot. */
    public static Sheet percentiles(List<Scored> scores) {
        Sheet.Builder sheet = Sheet.titled("P-P plot")
                .percents("percentile")
                .columns(Sheet.Kind.PERCENT, scores.stream().map(Scored::name).toList());
        for (int step = 1; step < PP_STEPS && !scores.isEmpty(); step++) {
            double level = (double) step / PP_STEPS;
            sheet.row(
                    level,
                    scores.stream().map(scored -> scored.all.shareUpTo(level)).toList());
        }
        return sheet.note(
                        "Each figure is the share of outcomes at or below that percentile of their ranges. It should equal the percentile.")
                .build();
    }

    /** The headline scores of one method: its errors, its ranges and the warning. */
    public static Sheet summary(List<BookScore> errors, List<Scored> ranges, WarningTrial.Score warnings) {
        Sheet.Builder sheet =
                Sheet.titled("Summary").text("measure").counts("of").factors("score");
        errors.forEach(score -> sheet.row("Median log error", score.segments(), score.medianLogError())
                .row("Absolute errors over actuals", score.answered(), score.errorsOverActuals()));
        for (Scored scored : ranges) {
            String over = scored.horizon == Horizon.ULTIMATE ? "" : ", over one year";
            int answered = scored.all.levels().size();
            sheet.row("Outcomes inside the 90% range" + over, answered, scored.all.coverage());
            if (scored.horizon == Horizon.ULTIMATE) {
                scored.parts.forEach((group, score) ->
                        sheet.row("Inside it, in the " + group, score.levels().size(), score.coverage()));
            }
            sheet.row("Kolmogorov-Smirnov distance" + over, answered, scored.all.kolmogorovSmirnov())
                    .row("Median width over the selection" + over, answered, scored.all.medianWidth());
        }
        if (warnings.segments() > 0) {
            sheet.row(
                            "Booked reserves that ran off over 10% adverse",
                            warnings.segments(), (double) warnings.adverse() / warnings.segments())
                    .row("Warnings that were right", warnings.warned(), warnings.precision())
                    .row("Adverse run-offs that were warned of", warnings.adverse(), warnings.recall());
        } else {
            sheet.note("Warnings are scored only where ultimates are booked, at a date when every origin had ended.");
        }
        return sheet.build();
    }
}
