package dev.reservewatch.report.tables;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.wholetriangle.Evaluation;
import dev.reservewatch.actuarial.wholetriangle.Fit;
import dev.reservewatch.actuarial.wholetriangle.WholeTriangle;
import dev.reservewatch.formats.writing.Sheet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Pierson's triangle of ultimates, and his check by calendar period. */
final class WholeTriangleTables {
    private WholeTriangleTables() {}

    static List<Panel> panels(RunView view) {
        return Stream.of(Basis.values())
                .flatMap(basis -> view.run().steps(new WholeTriangle(basis).name(), WholeTriangle.Steps.class).stream()
                        .flatMap(steps -> Stream.of(ultimates(basis, steps), calendar(basis, steps.fit()))))
                .toList();
    }

    private static Panel ultimates(Basis basis, WholeTriangle.Steps steps) {
        List<Integer> ages = steps.origins().stream()
                .flatMap(row -> row.evaluations().stream())
                .map(Evaluation::age)
                .distinct()
                .sorted()
                .toList();
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "triangle of ultimates"))
                .text("origin")
                .columns(Sheet.Kind.AMOUNT, ages)
                .amounts("combined")
                .text("course");
        Map<List<Integer>, String> marks = new HashMap<>();
        for (int i = 0; i < steps.origins().size(); i++) {
            WholeTriangle.Row row = steps.origins().get(i);
            Map<Integer, Double> cells =
                    row.evaluations().stream().collect(toMap(Evaluation::age, Evaluation::ultimate));
            sheet.row(
                    row.origin(),
                    ages.stream().map(cells::get).toList(),
                    row.ultimate(),
                    steps.fit().courses().get(row.origin()));
            for (Evaluation cell : row.evaluations()) {
                marks.put(
                        List.of(i, Collections.binarySearch(ages, cell.age()) + 1),
                        TriangleTables.heat(cell.ultimate() / row.ultimate() - 1, 0.03));
            }
        }
        return Panel.of(
                        sheet.note(
                                "Each cell is developed on today's pattern. Orange is above the origin's combined ultimate and blue below it."))
                .marked(marks);
    }

    private static Panel calendar(Basis basis, Fit fit) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "calendar periods"))
                .text("period_end")
                .amounts("expected", "actual", "difference");
        fit.calendar()
                .forEach(period -> sheet.row(
                        period.valuation(), period.expected(), period.actual(), period.actual() - period.expected()));
        if (fit.autocorrelation() != null) {
            sheet.note("The error terms have a bias of " + Sheet.Kind.PERCENT.show(fit.bias())
                    + " and an autocorrelation of " + Sheet.Kind.FACTOR.show(fit.autocorrelation()) + ".");
        }
        return Panel.of(sheet).drawn(Panel.Kind.BAR, "Movement of all origins", "expected", "actual");
    }
}
