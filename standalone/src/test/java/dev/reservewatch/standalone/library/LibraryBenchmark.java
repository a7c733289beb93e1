package dev.reservewatch.standalone.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.claims.Claim;
import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.layer.LayerSimulation;
import dev.reservewatch.actuarial.reference.CasDatabase;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.stochastic.Bootstrap;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.reference.Fixtures;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The library on one thread, by JMH. The bootstrap has a heap of 100 MB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 7, time = 2)
@Measurement(iterations = 10, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseParallelGC", "-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
public class LibraryBenchmark {
    private static final LocalDate END = LocalDate.of(1997, 12, 31);
    private static final List<ReservingMethod> METHODS = Stream.of("chain-ladder", "bf", "cape-cod", "mack")
            .flatMap(method -> Stream.of("paid-" + method, "reported-" + method))
            .map(Names::method)
            .toList();

    private final Experience segment = Fixtures.exampleData("relative-unpaid");

    /** The CAS book at 1997. */
    @State(Scope.Benchmark)
    public static class Book {
        final List<Experience> segments = List.copyOf(CasDatabase.segments(1997).values());
    }

    /** The triangle of Taylor and Ashe. */
    @State(Scope.Benchmark)
    public static class TaylorAshe {
        final Experience data =
                Fixtures.experience(Fixtures.referenceData("classic").resolve("genins.csv"));
        final Assumptions assumptions = Fixtures.assumptions("{tail: {method: none}, bootstrap: {trials: 10000}}");
    }

    /** A thousand open claims that could each reach the layer. */
    @State(Scope.Benchmark)
    public static class OpenClaims {
        final Assumptions assumptions = Fixtures.assumptions(
                "layer: {attachment: 250000, limit: 250000, dataLimit: 100000, severity: {q: 1.8}, toUltimate: {known-claims: {12: 1.5}, large-count: {12: 1.1}}, simulation: {trials: 10000, correlation: -0.25, factors: {12: [0.9, 1, 1, 1, 1.2, 1.5, 4]}}}");
        final Experience data = SegmentData.NONE
                .plus(
                        List.of(),
                        List.of(new Listing(
                                END,
                                IntStream.range(0, 1_000)
                                        .mapToObj(i -> new Claim(
                                                i,
                                                Origin.year(1997),
                                                BigDecimal.ZERO,
                                                BigDecimal.valueOf(100_001 + 400L * i)))
                                        .toList())))
                .layer(assumptions.layer(), END);
    }

    @Benchmark
    public Run oneSegment() {
        return Run.of(segment, END, Assumptions.DEFAULT, METHODS);
    }

    @Benchmark
    public void casBook(Book book, Blackhole results) {
        book.segments.forEach(data -> results.consume(Run.of(data, END, Assumptions.DEFAULT, METHODS)));
    }

    @Benchmark
    @Fork(
            value = 1,
            jvmArgs = {"-XX:+UseParallelGC", "-Xmx100m"})
    public Run bootstrap(TaylorAshe triangle) {
        return Run.of(
                triangle.data,
                triangle.data.valuations().last(),
                triangle.assumptions,
                List.of(new Bootstrap(Basis.PAID)));
    }

    @Benchmark
    public Run layerSimulation(OpenClaims claims) {
        return Run.of(claims.data, END, claims.assumptions, List.of(new LayerSimulation()));
    }

    @Test
    void measure() throws RunnerException {
        Fixtures.referenceData("classic");
        var results = new Runner(new OptionsBuilder()
                        .include(getClass().getName())
                        .jvmArgsAppend("-Dreservewatch.root=" + Fixtures.ROOT)
                        .shouldFailOnError(true)
                        .build())
                .run();

        results.forEach(result ->
                System.out.println("@@ " + result.getPrimaryResult().getLabel() + ": " + result.getPrimaryResult()));
        assertThat(results).hasSize(4);
    }
}
