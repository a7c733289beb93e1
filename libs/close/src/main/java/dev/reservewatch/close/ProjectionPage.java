package dev.reservewatch.close;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.formats.writing.WorkbookPage;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A worksheet that leads by formulas from one triangle to its ultimates. A figure that was chosen or fitted stays a value. */
final class ProjectionPage {
    // The columns of the table of ultimates.
    private static final int LOSSES = 2;
    private static final int TO_ULTIMATE = 3;
    private static final int CHAIN_LADDER = 4;
    private static final int PREMIUM = 5;
    private static final int LOSS_RATIO = 6;
    private static final int BF = 7;

    private final Projected projected;
    private final WorkbookPage page;
    private final List<Origin> origins;
    private final List<Integer> ages;
    private final WorkbookPage.Placed losses;

    private ProjectionPage(int number, SegmentClose segment, Projected projected) {
        this.projected = projected;
        this.page =
                new WorkbookPage("Segment " + number + " " + projected.basis().label());
        // The factors may also rest on origins that a later prior row has taken in.
        this.origins = Stream.concat(
                        projected.origins().stream().map(Projected.Row::origin),
                        projected.ages().stream().flatMap(age -> age.used().stream()))
                .filter(Origin.class::isInstance)
                .map(Origin.class::cast)
                .distinct()
                .sorted()
                .toList();
        this.ages = projected.ages().stream()
                .flatMap(age -> age.selected() == null
                        ? Stream.of(age.age())
                        : Stream.of(age.age(), age.age() + projected.step()))
                .distinct()
                .sorted()
                .toList();
        Triangle triangle =
                Triangle.of(Experience.of(segment.cells()), projected.basis().measure());
        Sheet.Builder sheet = Sheet.titled(
                        Labels.words(projected.basis()) + " losses of " + segment.segment() + ", by age in months")
                .text("origin")
                .columns(Sheet.Kind.AMOUNT, ages);
        origins.forEach(origin -> sheet.row(
                origin,
                ages.stream()
                        .map(age -> Numbers.orNull(triangle.atAge(origin, age)))
                        .toList()));
        this.losses = page.add(sheet.build());
    }

    static WorkbookPage of(int number, SegmentClose segment, Projected projected) {
        ProjectionPage writer = new ProjectionPage(number, segment, projected);
        writer.addRatios();
        writer.addUltimates(writer.addFactors());
        return writer.page;
    }

    /** The same in the first three tables; 0 if there is none. */
    private int column(int age) {
        return ages.indexOf(age) + 1;
    }

    private double ratio(int row, int age) {
        return column(age + projected.step()) == 0
                ? Double.NaN
                : losses.figure(row, column(age + projected.step())) / losses.figure(row, column(age));
    }

    private void addRatios() {
        Sheet.Builder sheet = Sheet.titled("Link ratios").text("origin").columns(Sheet.Kind.FACTOR, ages);
        IntStream.range(0, origins.size())
                .forEach(row -> sheet.row(
                        origins.get(row),
                        ages.stream()
                                .map(age -> Numbers.orNull(ratio(row, age)))
                                .toList()));
        WorkbookPage.Placed table = page.add(sheet.build());
        for (int row = 0; row < origins.size(); row++) {
            for (int age : ages) {
                table.derive(
                        row,
                        column(age),
                        losses.address(row, column(age + projected.step())) + "/" + losses.address(row, column(age)),
                        ratio(row, age));
            }
        }
    }

    private WorkbookPage.Placed addFactors() {
        Map<Integer, Projected.Age> byAge = projected.ages().stream().collect(toMap(Projected.Age::age, age -> age));
        Function<Function<Projected.Age, @Nullable Double>, List<@Nullable Double>> across = figure -> ages.stream()
                .<@Nullable Double>map(age -> byAge.containsKey(age) ? figure.apply(byAge.get(age)) : null)
                .toList();
        WorkbookPage.Placed table = page.add(Sheet.titled("Factors")
                .text("line")
                .columns(Sheet.Kind.FACTOR, ages)
                .row("Volume-weighted", across.apply(age -> Numbers.orNull(weighted(age))))
                .row("Selected", across.apply(Projected.Age::selected))
                .row("To ultimate", across.apply(Projected.Age::toUltimate))
                .note("The average is of the ratios in use. The last factor to ultimate is the tail.")
                .build());
        for (Projected.Age age : projected.ages()) {
            int here = column(age.age());
            int next = column(age.age() + projected.step());
            table.derive(0, here, sum(age, next) + "/" + sum(age, here), weighted(age));
            table.derive(1, here, table.address(0, here), table.figure(0, here));
            table.derive(
                    2,
                    here,
                    table.address(1, here) + "*" + table.address(2, next),
                    table.figure(1, here) * table.figure(2, next));
        }
        return table;
    }

    private double weighted(Projected.Age age) {
        IntToDoubleFunction sum = column -> age.used().stream()
                .mapToDouble(origin -> losses.figure(origins.indexOf(origin), column))
                .sum();
        return sum.applyAsDouble(column(age.age() + projected.step())) / sum.applyAsDouble(column(age.age()));
    }

    /** Of the origins in use, as a range for each run of them. */
    private String sum(Projected.Age age, int column) {
        SortedSet<Integer> rows =
                age.used().stream().map(origins::indexOf).collect(Collectors.toCollection(TreeSet::new));
        StringBuilder ranges = new StringBuilder();
        for (int row : rows) {
            if (!rows.contains(row - 1)) {
                ranges.append(ranges.isEmpty() ? "" : ",").append(losses.address(row, column));
            } else if (!rows.contains(row + 1)) {
                ranges.append(':').append(losses.address(row, column));
            }
        }
        return "SUM(" + ranges + ")";
    }

    private void addUltimates(WorkbookPage.Placed factors) {
        Sheet.Builder sheet = Sheet.titled("Ultimates")
                .text("origin")
                .counts("age")
                .amounts("losses")
                .factors("to_ultimate")
                .amounts("chain_ladder", "premium")
                .percents("loss_ratio")
                .column(new Sheet.Column("bf", Sheet.Kind.AMOUNT, "Bornhuetter-Ferguson"));
        projected
                .origins()
                .forEach(row -> sheet.row(
                        row.origin(),
                        row.age(),
                        row.losses(),
                        row.toUltimate(),
                        row.chainLadder(),
                        row.premium(),
                        row.lossRatio(),
                        row.bf()));
        WorkbookPage.Placed table = page.add(sheet.note(
                        "These are the methods' own ultimates, for each origin's whole period. A factor between two ages is interpolated.")
                .build());
        for (int i = 0; i < projected.origins().size(); i++) {
            Projected.Row row = projected.origins().get(i);
            if (row.age() != null) {
                int source = origins.indexOf(row.origin());
                int age = column(row.age());
                table.derive(i, LOSSES, losses.address(source, age), losses.figure(source, age));
                table.derive(i, TO_ULTIMATE, factors.address(2, age), factors.figure(2, age));
                addMethods(table, i);
            }
        }
    }

    private static void addMethods(WorkbookPage.Placed table, int row) {
        IntFunction<String> at = column -> table.address(row, column);
        double latest = table.figure(row, LOSSES);
        double factor = table.figure(row, TO_ULTIMATE);
        table.derive(row, CHAIN_LADDER, at.apply(LOSSES) + "*" + at.apply(TO_ULTIMATE), latest * factor);
        table.derive(
                row,
                BF,
                at.apply(LOSSES) + "+" + at.apply(PREMIUM) + "*" + at.apply(LOSS_RATIO) + "*(1-1/"
                        + at.apply(TO_ULTIMATE) + ")",
                latest + table.figure(row, PREMIUM) * table.figure(row, LOSS_RATIO) * (1 - 1 / factor));
    }
}
