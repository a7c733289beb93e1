package dev.reservewatch.formats.writing;

import dev.reservewatch.actuarial.backtest.BookScore;
import dev.reservewatch.actuarial.backtest.Retrospective;
import dev.reservewatch.actuarial.backtest.Scorecard;
import dev.reservewatch.actuarial.backtest.Trial;
import java.util.List;
import java.util.Map;

/** A backtest's results as tables. */
public final class BacktestSheets {
    private BacktestSheets() {}

    public static Sheet book(List<BookScore> scores) {
        Sheet.Builder sheet = Sheet.titled("Backtest")
                .text("method")
                .counts("segments", "answered")
                .factors("median_abs_log_error")
                .counts("within_20pct", "within_10pct")
                .factors("estimate_over_actual", "errors_over_actuals");
        scores.forEach(score -> sheet.row(
                score.method(),
                score.segments(),
                score.answered(),
                score.medianLogError(),
                score.within20(),
                score.within10(),
                score.estimateOverActual(),
                score.errorsOverActuals()));
        return sheet.note(
                        "A refusal, or an estimate of the wrong sign, is a miss. There is no median where half are misses.")
                .build();
    }

    public static Sheet segments(List<Trial> trials) {
        Sheet.Builder sheet = Sheet.titled("Backtest by segment")
                .text("segment", "valuation", "method")
                .amounts("estimate", "actual")
                .factors("abs_log_error")
                .text("status");
        trials.forEach(trial -> sheet.row(
                trial.segment(),
                trial.valuation(),
                trial.method(),
                trial.estimate(),
                trial.actual(),
                trial.absoluteLogError(),
                trial.estimate() == null ? "declined" : "ok"));
        return sheet.build();
    }

    public static Sheet ages(Map<String, Scorecard> cards) {
        Sheet.Builder sheet = Sheet.titled("Method scorecard")
                .text("segment")
                .counts("age")
                .text("method")
                .counts("origins")
                .percents("mean_error", "sum_of_squares")
                .counts("best", "worst")
                .text("share_of");
        cards.forEach((segment, card) -> card.scores()
                .forEach(score -> sheet.row(
                        segment,
                        score.age(),
                        score.method(),
                        score.origins(),
                        score.meanError(),
                        score.sumOfSquares(),
                        score.best(),
                        score.worst(),
                        card.onPremium() ? "premium" : "ultimate")));
        return sheet.note("An error is the estimate at that age less the ultimate booked now.")
                .build();
    }

    public static Sheet evaluations(Map<String, Retrospective> tests) {
        Sheet.Builder sheet = Sheet.titled("Retrospective test")
                .text("segment", "valuation", "method")
                .amounts("indicated", "best_estimate")
                .percents("deviation");
        tests.forEach((segment, test) -> test.deviations()
                .forEach(row -> sheet.row(
                        segment, row.valuation(), row.method(), row.indicated(), row.best(), row.deviation())));
        return sheet.note(
                        "The best estimate is the mean of the layer methods at the last valuation, without the highest and the lowest.")
                .build();
    }
}
