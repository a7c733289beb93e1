package dev.reservewatch.standalone.system;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.reference.Synthetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
                "@@ %s: median %.3f s, p95 %.3f s, most %.3f s, of %d%n",
                what, at.applyAsDouble(0.5), at.applyAsDouble(0.95), at.applyAsDouble(1), seconds.length);
    }

    /** The times of the last diagonals only, when the triangle is about ten by ten. */
    static double[] diagonals(Http http, String name, int segments) throws Exception {
        List<Double> seconds = new ArrayList<>();
        for (int i = 0; i < segments; i++) {
            String segment = name + i;
            List<String> diagonals = Samples.diagonals(
                    new Synthetic(2001, 12, 1e6, 0.4, 0.08).cells(new Random(i), Synthetic.Trouble.NONE));
            for (int year = 0; year < diagonals.size(); year++) {
                String diagonal = diagonals.get(year);
                String route =
                        "/indications?method=selected&segment=" + segment + "&valuation=" + (2001 + year) + "-12-31";
                double taken = times(1, () -> {
                    http.offer(segment, diagonal);
                    while (http.items(route).isEmpty()) {
                        Thread.sleep(5);
                    }
                })[0];
                if (year >= 7) {
                    seconds.add(taken);
                }
            }
        }
        return Numbers.array(seconds);
    }

    static double median(double[] seconds) {
        return Arrays.stream(seconds)
                .sorted()
                .skip(seconds.length / 2)
                .findFirst()
                .orElseThrow();
    }
}
