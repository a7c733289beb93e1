package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.ActualVersusExpected;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.drift.ByYear;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.assumptions.JudgmentChanges;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Why the reserve moved, and how losses moved against what was expected. */
final class ChangeTables {
    private ChangeTables() {}

    static List<Panel> panels(RunView view) {
        Optional<LoadedRun> earlier = view.earlier();
        Outcome<AnalysisOfChange> change = view.change();
        return Stream.concat(
                        Stream.concat(
                                Stream.of(waterfall(view, change, earlier)),
                                Stream.concat(
                                        change.map(ChangeTables::ultimates).optional().stream(),
                                        earlier.map(from -> judgments(from, view.run())).stream())),
                        earlier.stream()
                                .flatMap(from -> Outcome.answers(
                                                List.of(Basis.values()),
                                                basis -> ActualVersusExpected.of(
                                                        from.study(),
                                                        view.run().study().snapshot(),
                                                        basis))
                                        .stream()
                                        .map(ChangeTables::movement)))
                .toList();
    }

    private static Panel waterfall(RunView view, Outcome<AnalysisOfChange> outcome, Optional<LoadedRun> earlier) {
        Sheet.Builder sheet = Sheet.titled("Analysis of change").text("step").amounts("amount");

        if (!(outcome instanceof Outcome.Made<AnalysisOfChange> made)) {
            return Panel.of(sheet.note(outcome.whyDeclined()));
        }
        AnalysisOfChange change = made.value();
        sheet.row("Opening", change.opening().doubleValue());
        change.steps()
                .forEach(step ->
                        sheet.row(Labels.words(step.name()), step.amount().doubleValue()));
        sheet.row("Closing", change.closing().doubleValue());
        earlier.ifPresent(from -> sheet.note("From " + from.header().valuation() + ", revision "
                + from.header().revision() + ". Each step is a recalculation with one thing changed."));
        change.notes().forEach(sheet::note);
        return Panel.of(sheet).drawn(Panel.Kind.WATERFALL, "Total " + change.measure() + ", " + view.method());
    }

    private static Panel judgments(LoadedRun from, LoadedRun to) {
        Sheet.Builder sheet =
                Sheet.titled("Changed judgments").text("description").amounts("selected_unpaid");
        to.judgmentsSince(from).forEach(change -> sheet.row(change.words(), change.moved()));
        return Panel.of(sheet.build().rows().size() > 1 ? sheet.note(JudgmentChanges.ORDER_MATTERS) : sheet);
    }

    private static Panel ultimates(AnalysisOfChange change) {
        Sheet.Builder sheet =
                Sheet.titled("Change in ultimates").text("step").amounts("current_year", "prior_years", "all_years");
        BiConsumer<String, ByYear> row = (step, of) -> sheet.row(
                step,
                of.currentYear().doubleValue(),
                of.priorYears().doubleValue(),
                of.total().doubleValue());
        row.accept("Opening", change.openingUltimate());
        change.steps().forEach(step -> row.accept(Labels.words(step.name()), step.ultimate()));
        row.accept("Closing", change.closingUltimate());
        row.accept("Incurred", change.closingUltimate().minus(change.openingUltimate()));
        return Panel.of(sheet.note(
                "What was incurred for prior years is the prior-year development. Above zero, it is adverse."));
    }

    private static Panel movement(ActualVersusExpected movement) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(movement.basis(), "actual against expected"))
                .text("origin")
                .amounts("opening", "expected", "actual", "difference", "effect_on_ultimate");
        movement.origins()
                .forEach(row -> sheet.row(
                        row.origin(), row.opening(), row.expected(), row.actual(), row.difference(), row.impact()));
        sheet.row(
                Line.TOTAL,
                movement.origins().stream()
                        .mapToDouble(ActualVersusExpected.Row::opening)
                        .sum(),
                movement.expected(),
                movement.actual(),
                movement.difference(),
                movement.origins().stream()
                        .mapToDouble(ActualVersusExpected.Row::impact)
                        .sum());
        return Panel.of(sheet).drawn(Panel.Kind.BAR, "Movement since " + movement.from(), "expected", "actual");
    }
}
