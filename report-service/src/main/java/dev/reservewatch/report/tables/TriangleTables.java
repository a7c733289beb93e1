package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.run.DevelopmentWorking;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The data by age, and its link ratios. */
final class TriangleTables {
    private TriangleTables() {}

    static List<Panel> panels(RunView view) {
        Snapshot snapshot = view.run().study().snapshot();
        List<Panel> panels = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            panels.add(triangle(Tab.on(basis, "losses"), snapshot, basis.measure()));
            view.run().development(basis).ifPresent(development -> panels.add(linkRatios(basis, development)));
        }
        Stream.of(Measure.values())
                .filter(measure -> measure != Measure.PAID && measure != Measure.REPORTED)
                .forEach(measure -> panels.add(triangle(Labels.words(measure), snapshot, measure)));
        return panels;
    }

    private static Panel triangle(String title, Snapshot snapshot, Measure measure) {
        Triangle triangle = snapshot.triangle(measure);
        SortedSet<Integer> ages = new TreeSet<>();
        triangle.origins()
                .forEach(origin -> IntStream.range(0, triangle.row(origin).size())
                        .forEach(i -> ages.add(origin.ageAt(triangle.row(origin).month(i)))));
        Sheet.Builder sheet = Sheet.titled(title)
                .text("origin")
                .columns(measure.label().endsWith("count") ? Sheet.Kind.COUNT : Sheet.Kind.AMOUNT, ages);
        triangle.origins()
                .forEach(origin -> sheet.row(
                        origin,
                        ages.stream()
                                .map(age -> Numbers.orNull(triangle.atAge(origin, age)))
                                .toList()));
        snapshot.prior()
                .flatMap(triangle::find)
                .ifPresent(row -> sheet.note("The prior row has no ages. It stands at "
                        + Sheet.Kind.AMOUNT.show(row.latest()) + "; the tail's page has its movements."));
        return Panel.of(sheet);
    }

    private static Panel linkRatios(Basis basis, DevelopmentWorking development) {
        List<DevelopmentWorking.Age> ages = development.ages();
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "link ratios"))
                .text("origin")
                .columns(
                        Sheet.Kind.FACTOR,
                        ages.stream()
                                .map(age -> age.age() + "–" + (age.age() + development.step()))
                                .toList());
        SortedMap<Origin, DevelopmentWorking.Ratio[]> rows = new TreeMap<>();
        IntStream.range(0, ages.size())
                .forEach(i -> ages.get(i)
                        .links()
                        .forEach(link -> rows.computeIfAbsent(
                                        link.origin(), added -> new DevelopmentWorking.Ratio[ages.size()])[i] = link));
        Map<List<Integer>, String> marks = new HashMap<>();
        int row = 0;
        for (Map.Entry<Origin, DevelopmentWorking.Ratio[]> links : rows.entrySet()) {
            sheet.row(
                    links.getKey(),
                    Arrays.stream(links.getValue())
                            .map(link -> link == null ? null : link.ratio())
                            .toList());
            for (int i = 0; i < ages.size(); i++) {
                DevelopmentWorking.Ratio link = links.getValue()[i];
                Double average = ages.get(i).average();
                if (link != null && link.ratio() != null && average != null) {
                    marks.put(
                            List.of(row, i + 1),
                            heat((link.ratio() - average) / Math.max(0.02, Math.abs(average - 1)), 0.1)
                                    + (link.use() == Link.Use.USED ? "" : " excluded"));
                }
            }
            row++;
        }
        sheet.row("Average", ages.stream().map(DevelopmentWorking.Age::average).toList())
                .row(
                        "Selected",
                        ages.stream().map(DevelopmentWorking.Age::selected).toList())
                .row(
                        "To ultimate",
                        ages.stream().map(DevelopmentWorking.Age::toUltimate).toList());
        return Panel.of(
                        sheet.note(
                                "Orange is above the age's average and blue below it. A ratio that is struck through is not used."))
                .marked(marks);
    }

    /** The style of a departure from the norm, in up to three steps on each side. */
    static String heat(double departure, double step) {
        int level = (int) Math.min(3, Math.abs(departure) / step);
        return level == 0 ? "" : (departure > 0 ? "high-" : "low-") + level;
    }
}
