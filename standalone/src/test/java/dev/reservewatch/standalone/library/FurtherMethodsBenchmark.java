package dev.reservewatch.standalone.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.reference.ClaimsBook;
import dev.reservewatch.actuarial.run.Methods;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.formats.Names;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Each further method alone, by JMH, with the factors and tail that it builds on. The book is 10 by 10, with counts. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-XX:+UseParallelGC", "-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
public class FurtherMethodsBenchmark {
    private final Experience data = ClaimsBook.STEADY.simulate(1).data();
    private List<ReservingMethod> methods;

    @Param("paid-munich")
    public String method;

    /** A refusal would be quick, and prove nothing. */
    @Setup
    public void answers() {
        methods = List.of(Names.method(method));
        assertThat(run().indication(method).total().ultimate()).isPositive();
    }

    @Benchmark
    public Run run() {
        return Run.of(data, ClaimsBook.END, Assumptions.DEFAULT, methods);
    }

    @Test
    void measure() throws RunnerException {
        String[] names = Methods.all().stream()
                .filter(FurtherMethod.class::isInstance)
                .map(ReservingMethod::name)
                .toArray(String[]::new);
        var results = new Runner(new OptionsBuilder()
                        .include(getClass().getName())
                        .param("method", names)
                        .shouldFailOnError(true)
                        .build())
                .run();
        results.forEach(result ->
                System.out.println("@@ " + result.getParams().getParam("method") + ": " + result.getPrimaryResult()));
        assertThat(results).hasSameSizeAs(names);
    }
}
