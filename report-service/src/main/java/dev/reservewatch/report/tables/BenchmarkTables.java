package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.assumptions.BenchmarkBasis;
import dev.reservewatch.actuarial.run.BenchmarkWorking;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.writing.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A benchmark, and how a run's factors were blended with one. */
public final class BenchmarkTables {

    private BenchmarkTables() {}

    static List<Panel> panels(RunView view) {
        List<Panel> panels = new ArrayList<>();
        for (Basis basis : Basis.values()) {
            view.run()
                    .development(basis)
                    .ifPresent(development -> Optional.ofNullable(development.benchmark())
                            .ifPresent(blend -> panels.add(blend(basis, development.step(), blend))));
        }
        return panels.isEmpty()
                ? List.of(
                        Panel.of(
                                Sheet.titled("Benchmark")
                                        .text("ages")
                                        .note(
                                                "This run leans on no benchmark. Adopt one on the Benchmarks page, or name one in the segment's assumptions.")))
                : panels;
    }

    private static Panel blend(Basis basis, int step, BenchmarkWorking working) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "factors with the benchmark"))
                .text("ages")
                .factors("own", "benchmark")
                .percents("weight")
                .factors("result");
        BiConsumer<String, BenchmarkWorking.Row> add =
                (ages, row) -> sheet.row(ages, row.own(), row.benchmark(), row.weight(), row.result());
        working.factors().forEach(row -> add.accept(ages(row.age(), step), row));
        Optional.ofNullable(working.tail()).ifPresent(row -> add.accept(row.age() + " on", row));
        sheet.note(
                "The weight is that of the segment's own factor. The default selection makes the same blend from the last five years' ratios.");
        return Panel.of(sheet.note(about(working.name(), working.source(), working.asOf())))
                .drawn(Panel.Kind.LINE, "Factor", "own", "benchmark", "result");
    }

    /** Its factors on each basis that it has. */
    public static List<Panel> of(Benchmark benchmark) {
        return Stream.of(Basis.values())
                .flatMap(basis -> benchmark.on(basis).stream().map(own -> pattern(benchmark, basis, own)))
                .toList();
    }

    private static Panel pattern(Benchmark benchmark, Basis basis, BenchmarkBasis own) {
        Sheet.Builder sheet = Sheet.titled(Tab.on(basis, "benchmark"))
                .text("ages")
                .factors("factor", "spread", "noise", "to_ultimate");
        int step = own.step(benchmark.months());
        NavigableMap<Integer, Double> cumulative = own.cumulative(benchmark.months());
        cumulative.forEach((age, factor) -> sheet.row(
                age.equals(cumulative.lastKey()) ? age + " on" : ages(age, step),
                factor / cumulative.getOrDefault(age + step, 1.0),
                own.spread().get(age),
                own.noise().get(age),
                factor));
        if (own.lossRatio() != null) {
            sheet.note("Its loss ratio is " + Numbers.percent(own.lossRatio()) + ".");
        }
        return Panel.of(sheet.note(about(benchmark.name(), benchmark.source(), benchmark.asOf())))
                .drawn(Panel.Kind.LINE, "Factor", "factor");
    }

    private static String ages(int from, int step) {
        return from + "–" + (from + step);
    }

    private static String about(@Nullable String name, @Nullable String source, @Nullable LocalDate asOf) {
        return "The benchmark " + (name == null ? "has no name" : "is " + name)
                + (asOf == null ? "" : ", as known at " + asOf) + "."
                + (source == null ? "" : " Source: " + source + ".");
    }
}
