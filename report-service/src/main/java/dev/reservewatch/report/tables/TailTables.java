package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.prior.Comparison;
import dev.reservewatch.actuarial.run.AllPriorWorking;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tail's fit, its check against the prior row, and its history. */
final class TailTables {
    private static final int TAIL_AGES_DRAWN = 6;

    private TailTables() {}

    static List<Panel> panels(RunView view) {
        List<Panel> panels = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            view.run().development(basis).ifPresent(development -> {
                panels.add(fit(basis, development));
                Optional.ofNullable(development.tail().weighing())
                        .ifPresent(weighing -> panels.addAll(WeighingTables.panels(basis, weighing)));
                Optional.ofNullable(development.allPrior())
                        .ifPresent(row -> panels.addAll(
                                List.of(comparison(basis, row), lengths(basis, row), backCast(basis, row))));
            });
        }
        Sheet.Builder history = Sheet.titled("Tail history")
                .text("valuation")
                .counts("revision")
                .text("basis", "tail_method")
                .counts("from_age")
                .factors("tail", "by_curve", "by_prior_row")
                .percents("back_cast_miss");
        view.revisions()
                .forEach(run -> run.summary()
                        .tails()
                        .forEach(tail -> history.row(
                                run.run().valuation(),
                                run.run().revision(),
                                tail.basis(),
                                tail.method(),
                                tail.fromAge(),
                                tail.factor(),
                                tail.curveTail(),
                                tail.priorRowTail(),
                                tail.miss())));
        panels.add(Panel.of(history));
        return panels;
    }

    private static Panel fit(Basis basis, DevelopmentWorking development) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "factors and tail"))
                .counts("age")
                .factors("average", "fitted", "selected", "to_ultimate")
                .text("source");
        development
                .ages()
                .forEach(age -> sheet.row(
                        age.age(), age.average(), age.fitted(), age.selected(), age.toUltimate(), age.source()));
        DevelopmentWorking.TailWorking tail = development.tail();
        int spacing = development.ages().size() > 1
                ? development.ages().get(1).age() - development.ages().get(0).age()
                : development.step();
        for (int i = 0; i < Math.min(TAIL_AGES_DRAWN, tail.factors().size()); i++) {
            sheet.row(
                    tail.fromAge() + i * spacing,
                    null,
                    null,
                    tail.factors().get(i),
                    i == 0 ? tail.factor() : null,
                    "tail");
        }
        sheet.note("The tail from " + tail.fromAge() + " months is " + Sheet.Kind.FACTOR.show(tail.factor())
                + ", by the " + Labels.of(tail.method()) + " method.");
        development.notes().forEach(sheet::note);
        return Panel.of(sheet).drawn(Panel.Kind.LINE, "Age-to-age factor", "average", "fitted", "selected");
    }

    private static Panel comparison(Basis basis, AllPriorWorking row) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "prior row"))
                .text("period_end")
                .amounts("estimated", "actual", "difference")
                .percents("cumulative");
        Comparison comparison = row.comparison();
        comparison
                .movements()
                .forEach(movement -> sheet.row(
                        movement.valuation(),
                        movement.estimated(),
                        movement.actual(),
                        movement.difference(),
                        movement.cumulativePercent()));
        sheet.row(
                Line.TOTAL,
                comparison.estimated(),
                comparison.actual(),
                comparison.difference(),
                comparison.cumulativePercent());
        row.notes().forEach(sheet::note);
        return Panel.of(sheet).drawn(Panel.Kind.BAR, "Movement of the prior row", "estimated", "actual");
    }

    private static Panel lengths(Basis basis, AllPriorWorking row) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "tail by length"))
                .counts("years", "end_age")
                .amounts("difference")
                .percents("cumulative", "weighted")
                .amounts("prior_ibnr", "total_ibnr");
        row.byTailLength()
                .forEach(length -> sheet.row(
                        length.years(),
                        length.endAge(),
                        length.difference(),
                        length.cumulativePercent(),
                        length.weightedPercent(),
                        length.priorIbnr(),
                        length.totalIbnr()));
        return Panel.of(sheet);
    }

    private static Panel backCast(Basis basis, AllPriorWorking row) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "back-cast"))
                .text("origin", "source")
                .amounts("premium", "ultimate")
                .columns(Sheet.Kind.AMOUNT, row.valuations());
        row.backCast()
                .forEach(year ->
                        sheet.row(year.origin(), year.source(), year.premium(), year.ultimate(), year.cumulative()));
        return Panel.of(sheet);
    }
}
