package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.development.BenchmarkPattern;
import dev.reservewatch.actuarial.development.Blend;
import dev.reservewatch.actuarial.development.Credibility;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How one basis's factors and tail were blended with a benchmark's.
 *
 * @param factors those that the benchmark has a part in, by starting age
 * @param tail to ultimate; absent where the triangle runs past the benchmark
 */
public record BenchmarkWorking(
        @Nullable String name,
        @Nullable String source,
        @Nullable LocalDate asOf,
        List<Row> factors,
        @Nullable Row tail) {

    /** {@code weight} is that of the segment's own, and {@code result} what the methods use. */
    public record Row(int age, @Nullable Double own, double benchmark, double weight, double result) {

        static Row of(int age, Blend blend) {
            return new Row(age, blend.own(), blend.benchmark(), blend.weight(), blend.result());
        }
    }

    public static Optional<BenchmarkWorking> of(TriangleDevelopment development) {
        return development.selection().ratios().credibility().map(credibility -> of(development, credibility));
    }

    private static BenchmarkWorking of(TriangleDevelopment development, Credibility credibility) {
        Selection selection = development.selection();
        BenchmarkPattern pattern = credibility.pattern();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < selection.size(); i++) {
            int age = selection.grid().age(i);
            credibility.at(i).ifPresent(blend -> rows.add(Row.of(age, blend)));
        }
        Blend tail = development.tail().blend();
        int age = selection.tailAge();
        if (tail != null && tail.own() == null) {
            // The tail is all the benchmark's, so its factors are shown as far as they go.
            int step = selection.grid().step();
            for (; age + step <= pattern.lastAge(); age += step) {
                rows.add(Row.of(age, new Blend(null, pattern.factor(age, step), 0)));
            }
            tail = new Blend(null, 1 / pattern.share(age), 0);
        }
        Benchmark benchmark = pattern.benchmark();
        return new BenchmarkWorking(
                benchmark.name(), benchmark.source(), benchmark.asOf(), rows, tail == null ? null : Row.of(age, tail));
    }
}
