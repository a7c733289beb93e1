package dev.reservewatch.report.tables;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.diagnostic.Diagnostic;
import dev.reservewatch.actuarial.diagnostic.Reading;
import dev.reservewatch.actuarial.diagnostic.Residuals;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Line;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The diagnostics that the data allows, each as a triangle with its first ages drawn across the origins. */
final class DiagnosticTables {
    private static final int AGES_DRAWN = 5;

    private DiagnosticTables() {}

    static List<Panel> panels(RunView view) {
        Study study = view.run().study();
        List<Panel> panels = new ArrayList<>();
        for (Diagnostic diagnostic : Diagnostic.values()) {
            String words = Labels.words(diagnostic);
            panels.addAll(triangle(
                    Character.toUpperCase(words.charAt(0)) + words.substring(1),
                    kind(diagnostic),
                    meaning(diagnostic) + " A colour marks a cell that is far from the others of its age.",
                    diagnostic.of(study)));
        }
        panels.add(ibnrToCase(view));
        for (Basis basis : Basis.values()) {
            List<Reading> residuals = Residuals.of(study, basis);
            panels.addAll(triangle(
                    Tab.on(basis, "residuals"),
                    Sheet.Kind.FACTOR,
                    "Each link ratio's distance from its age's average, in standard deviations, at the age where it ends. A colour marks one beyond 2. A ratio from losses of zero or less has none, nor has a part period between the triangle's dates.",
                    residuals));
            panels.add(means(basis, "origin", Residuals.means(residuals, Reading::origin)));
            panels.add(means(basis, "age", Residuals.means(residuals, Reading::age)));
            panels.add(means(
                    basis,
                    "calendar period",
                    Residuals.means(
                            residuals, one -> Months.lastDay(one.origin().monthAtAge(one.age())))));
        }
        return panels;
    }

    private static Sheet.Kind kind(Diagnostic diagnostic) {
        return switch (diagnostic) {
            case AVERAGE_CASE_RESERVE, PAID_SEVERITY, REPORTED_SEVERITY -> Sheet.Kind.AMOUNT;
            default -> Sheet.Kind.FACTOR;
        };
    }

    private static String meaning(Diagnostic diagnostic) {
        return switch (diagnostic) {
            case PAID_TO_REPORTED ->
                "Paid over reported losses. It falls where case reserves are stronger or payments slower.";
            case AVERAGE_CASE_RESERVE -> "Case reserves over open claims.";
            case PAID_SEVERITY -> "Paid losses over closed claims.";
            case REPORTED_SEVERITY -> "Reported losses over reported claims.";
            case CLOSURE_RATE -> "Closed over reported claims.";
            case DISPOSAL_RATE -> "Closed claims over the chain ladder's ultimate count.";
            case FREQUENCY ->
                "Reported claims for each unit of exposure, or with no exposure, for each thousand of premium.";
            case PAID_LOSS_RATIO -> "Paid losses over the whole origin's premium.";
            case REPORTED_LOSS_RATIO -> "Reported losses over the whole origin's premium.";
        };
    }

    private static List<Panel> triangle(String title, Sheet.Kind kind, String meaning, List<Reading> readings) {
        if (readings.isEmpty()) {
            return List.of();
        }
        List<Integer> ages =
                readings.stream().map(Reading::age).distinct().sorted().toList();
        Sheet.Builder sheet = Sheet.titled(title).text("origin").columns(kind, ages);
        Map<List<Integer>, String> marks = new HashMap<>();
        int row = 0;
        for (Map.Entry<Origin, List<Reading>> origin :
                new TreeMap<>(readings.stream().collect(groupingBy(Reading::origin))).entrySet()) {
            Map<Integer, Double> values = new HashMap<>();
            for (Reading reading : origin.getValue()) {
                values.put(reading.age(), reading.value());
                marks.put(
                        List.of(row, ages.indexOf(reading.age()) + 1),
                        style(reading.departure()) + (reading.latest() ? " latest" : ""));
            }
            sheet.row(origin.getKey(), ages.stream().map(values::get).toList());
            row++;
        }
        return List.of(Panel.of(sheet.note(meaning + " The latest diagonal is in bold."))
                .marked(marks)
                .drawn(
                        Panel.Kind.LINE,
                        "By age in months",
                        ages.stream().limit(AGES_DRAWN).map(String::valueOf).toArray(String[]::new)));
    }

    private static String style(int departure) {
        return departure == 0 ? "" : departure > 0 ? "high-2" : "low-2";
    }

    private static Panel ibnrToCase(RunView view) {
        Sheet.Builder sheet = Sheet.titled("IBNR to case")
                .text("origin")
                .amounts("ibnr", "case_reserves")
                .factors("ratio");
        for (Line line : view.run()
                .results()
                .reserve(view.method())
                .map(Indication::lines)
                .orElse(List.of())) {
            Double ibnr = line.ibnr();
            if (ibnr != null && line.reported() != null && line.paid() != null) {
                double open = line.reported() - line.paid();
                sheet.row(line.origin(), ibnr, open, open > 0 ? ibnr / open : null);
            }
        }
        return Panel.of(sheet).drawn(Panel.Kind.BAR, "IBNR over case reserves, " + view.method(), "ratio");
    }

    private static Panel means(Basis basis, String by, Map<?, Residuals.Mean> means) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "residuals by " + by))
                .text(by.replace(' ', '_'))
                .counts("link_ratios")
                .factors("mean");
        Map<List<Integer>, String> marks = new HashMap<>();
        means.forEach((key, mean) -> {
            marks.put(List.of(marks.size(), 2), style(mean.departure()));
            sheet.row(key, mean.count(), mean.value());
        });
        return Panel.of(sheet).marked(marks).drawn(Panel.Kind.BAR, "Mean residual", "mean");
    }
}
