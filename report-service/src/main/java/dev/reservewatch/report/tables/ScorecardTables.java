package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.backtest.Scorecard;
import dev.reservewatch.actuarial.mechanical.Booked;
import dev.reservewatch.formats.writing.BacktestSheets;
import dev.reservewatch.formats.writing.Sheet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The booked ultimates against the mechanical ones: now, and in hindsight. */
final class ScorecardTables {
    private ScorecardTables() {}

    static List<Panel> panels(RunView view) {
        Sheet.Builder range = Sheet.titled("Booked against the mechanical range")
                .text("origin")
                .amounts("low", "booked", "high", "outside");
        Booked.Steps steps = Booked.compare(view.run().study());
        Stream.concat(steps.origins().stream(), Stream.ofNullable(steps.total()))
                .forEach(row -> range.row(row.origin(), row.low(), row.booked(), row.high(), row.outside()));
        Sheet scores = BacktestSheets.ages(
                Map.of(view.segment(), Scorecard.of(view.run().study().snapshot(), view.history())));
        return steps.origins().isEmpty()
                ? List.of(
                        Panel.of(
                                range.note(
                                        "This needs booked ultimates, and at least two of the chain ladders and updated Bornhuetter-Fergusons.")))
                : List.of(
                        Panel.of(range).drawn(Panel.Kind.LINE, "Ultimate", "low", "high", "booked"),
                        Panel.of(scores.withoutFirstColumn()));
    }
}
