package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.alert.ClaimsHandling;
import dev.reservewatch.actuarial.counts.BerquistSherman;
import dev.reservewatch.actuarial.counts.Shift;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Whether claims are handled as they were, and the history restated. It is worked out whether or not the run has the method. */
final class BerquistShermanTables {
    private BerquistShermanTables() {}

    static List<Panel> panels(RunView view) {
        Study study = view.run().study();
        List<Panel> panels = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            ClaimsHandling.of(study, basis).ifPresent(handling -> {
                panels.add(shift(handling));
                handling.origins().optional().ifPresent(rows -> panels.add(comparison(basis, rows)));
            });
            panels.add(adjusted(study, basis));
        }
        return panels;
    }

    private static Panel shift(ClaimsHandling handling) {
        boolean settlement = handling.basis() == Basis.PAID;
        Shift shift = handling.shift();
        Sheet.Builder sheet = Sheet.titled(settlement ? "Closed over reported claims" : "Average case reserves")
                .counts("age")
                .columns(
                        settlement ? Sheet.Kind.PERCENT : Sheet.Kind.AMOUNT,
                        List.of("latest_diagonal", "earlier_origins"));
        shift.ages().forEach(age -> sheet.row(age.age(), age.latest(), age.earlier()));
        if (!settlement) {
            sheet.note("The earlier origins are brought to the latest's prices at " + Numbers.percent(shift.trend())
                    + " a year.");
        }
        sheet.note("Over all ages, " + (settlement ? "the speed of closing" : "the average") + " has moved by "
                + Numbers.percent(shift.size()) + ". The chance of so large a move, were nothing changed, is "
                + (shift.chance() < 0.001 ? "under 0.1%" : Numbers.percent(shift.chance())) + ".");
        return Panel.of(sheet).drawn(Panel.Kind.LINE, settlement ? "Share closed" : "For each open claim");
    }

    private static Panel comparison(Basis basis, List<ClaimsHandling.Row> rows) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "ultimates, adjusted"))
                .text("origin")
                .amounts("chain_ladder", "berquist_sherman", "difference");
        List<ToDoubleFunction<ClaimsHandling.Row>> amounts =
                List.of(ClaimsHandling.Row::chainLadder, ClaimsHandling.Row::adjusted, ClaimsHandling.Row::difference);
        rows.forEach(row -> sheet.row(row.origin(), AlertTables.sums(List.of(row), amounts)));
        return Panel.of(sheet.row(Line.TOTAL, AlertTables.sums(rows, amounts))
                .note("These leave out any prior row. An unfinished origin counts as it does in the reserve.")
                .note("To select it, give weight to " + new BerquistSherman(basis).name() + " in the assumptions."));
    }

    private static Panel adjusted(Study study, Basis basis) {
        BerquistSherman method = new BerquistSherman(basis);
        Run run = Run.of(study, List.of(method));
        List<BerquistSherman.Adjusted> cells = run.working(method.name())
                .map(working -> ((BerquistSherman.Steps) working.steps()).adjusted())
                .orElse(List.of());
        List<Integer> ages = cells.stream()
                .map(BerquistSherman.Adjusted::age)
                .distinct()
                .sorted()
                .toList();
        Map<Origin, @Nullable Double[]> rows = new TreeMap<>();
        cells.forEach(cell ->
                rows.computeIfAbsent(cell.origin(), added -> new Double[ages.size()])[ages.indexOf(cell.age())] =
                        basis == Basis.PAID ? Numbers.orNull(cell.paid()) : cell.reported());
        Sheet.Builder sheet =
                Sheet.titled(Tab.on(basis, "losses, adjusted")).text("origin").columns(Sheet.Kind.AMOUNT, ages);
        rows.forEach((origin, amounts) -> sheet.row(origin, Arrays.asList(amounts)));
        run.indication(method.name()).total().notes().forEach(note -> sheet.note(note.text()));
        return Panel.of(sheet);
    }
}
