package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.tail.Weighing;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import java.util.List;

/** How well the tail is known: each curve that was tried, its back-cast and its weight. */
final class WeighingTables {
    private WeighingTables() {}

    static List<Panel> panels(Basis basis, Weighing weighing) {
        return List.of(candidates(basis, weighing), backCasts(basis, weighing));
    }

    private static Panel candidates(Basis basis, Weighing weighing) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "tail candidates"))
                .text("curve")
                .factors("tail", "misfit")
                .percents("weight")
                .amounts("prior_row_development");
        weighing.candidates()
                .forEach(candidate -> sheet.row(
                        candidate.curve(),
                        candidate.tail(),
                        candidate.misfit(),
                        candidate.weight(),
                        candidate.rowFuture()));
        sheet.note(
                "A curve's misfit is its weighted squared differences from the late movements, over those of the best curve.");
        Weighing.CaseEvidence held = weighing.caseReserves();
        if (held != null) {
            sheet.note("The prior row holds case reserves of " + Sheet.Kind.AMOUNT.show(held.caseReserves())
                    + ", and each unit of them has cost " + Sheet.Kind.FACTOR.show(held.paidPerUnit())
                    + ". That points to development of " + Sheet.Kind.AMOUNT.show(held.rowFuture())
                    + ", which has a weight of " + Sheet.Kind.PERCENT.show(held.weight()) + " against the curves'.");
        }
        return Panel.of(sheet);
    }

    private static Panel backCasts(Basis basis, Weighing weighing) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "back-casts of the candidates"))
                .text("year_to")
                .amounts("actual")
                .columns(
                        Sheet.Kind.AMOUNT,
                        weighing.candidates().stream()
                                .map(candidate -> Labels.of(candidate.curve()))
                                .toList());
        for (int i = 0; i < weighing.movements().size(); i++) {
            Weighing.RowMovement movement = weighing.movements().get(i);
            sheet.row(movement.valuation(), movement.actual(), estimates(weighing, i));
        }
        return Panel.of(sheet).drawn(Panel.Kind.LINE, "Movement of the prior row");
    }

    private static List<Double> estimates(Weighing weighing, int movement) {
        return weighing.candidates().stream()
                .map(candidate -> candidate.backCast().get(movement))
                .toList();
    }
}
