package dev.reservewatch.standalone.system;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/** How the benchmarks time their work and print it. */
final class Timings {
    private Timings() {}

    static double[] times(int count, Executable work) {
        return IntStream.range(0, count)
                .mapToDouble(i -> {
                    long start = System.nanoTime();
                    Assertions.assertDoesNotThrow(work);
                    return (System.nanoTime() - start) / 1e9;
                })
                .toArray();
    }

    static void report(String what, double[] seconds) {
        Arrays.sort(seconds);
        DoubleUnaryOperator at = share -> seconds[(int) Math.ceil(share * seconds.length) - 1];
        System.out.printf(
                "@@ %s: median %.3f s, p95 %.3f s, p99 %.3f s, of %d%n",
                what, at.applyAsDouble(0.5), at.applyAsDouble(0.95), at.applyAsDouble(0.99), seconds.length);
    }
}
