package dev.reservewatch.actuarial.development;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.assumptions.Benchmark;
import dev.reservewatch.actuarial.assumptions.BenchmarkBasis;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A benchmark's pattern on one basis, read at a segment's own ages and for origins of its own length. */
public final class BenchmarkPattern {

    // What a deviation is taken to be where none is given: so much of a factor's development, and so much a year.
    private static final double USUAL_SHARE = 0.35;
    private static final double USUAL_A_YEAR = 0.01;

    private static final int TAIL_YEARS = 20;

    private final Benchmark benchmark;
    private final BenchmarkBasis basis;
    private final int originMonths;
    private final int step;
    private final NavigableMap<Integer, Double> cumulative;
    private final DevelopmentPattern stated;
    private final @Nullable ClaimLag lag;

    private BenchmarkPattern(Benchmark benchmark, BenchmarkBasis basis, int originMonths) {
        this.benchmark = benchmark;
        this.basis = basis;
        this.originMonths = originMonths;
        this.step = basis.step(benchmark.months());
        this.cumulative = basis.cumulative(benchmark.months());
        this.stated = stated();
        this.lag = originMonths == benchmark.months() ? null : lag();
    }

    /** Empty unless the assumptions have a benchmark with a pattern on that basis. */
    public static Optional<BenchmarkPattern> of(@Nullable Benchmark benchmark, Basis basis, int originMonths) {
        return benchmark == null
                ? Optional.empty()
                : benchmark.on(basis).map(own -> new BenchmarkPattern(benchmark, own, originMonths));
    }

    /** Before its first age, losses grow with the square of the age. What remains of its tail halves each year. */
    private DevelopmentPattern stated() {
        int first = cumulative.firstKey();
        AgeGrid grid = new AgeGrid(step, step, (first - 1) % step + 1);
        int inside = grid.index(lastAge());
        double tail = cumulative.lastEntry().getValue();
        double[] factors = IntStream.range(0, inside)
                .map(grid::age)
                .mapToDouble(age -> age < first ? square((age + step) / (double) age) : statedFactor(age))
                .toArray();
        double[] all = DoubleStream.concat(
                        Arrays.stream(factors), Arrays.stream(DevelopmentPattern.halving(grid, tail, TAIL_YEARS)))
                .toArray();
        return new DevelopmentPattern(grid, benchmark.months(), all).totalling(inside, tail);
    }

    private ClaimLag lag() {
        int months = benchmark.months();
        double[] shares = new double[stated.endAge() / months + 1];
        Arrays.setAll(shares, i -> statedShare((i + 1) * months));
        return new ClaimLag(shares, months);
    }

    private double statedFactor(int age) {
        Double given = basis.factors().get(age);
        return given != null ? given : requireNonNull(cumulative.get(age)) / requireNonNull(cumulative.get(age + step));
    }

    private double statedShare(int age) {
        return stated.shareDeveloped(age).optional().orElse(Double.NaN);
    }

    public Benchmark benchmark() {
        return benchmark;
    }

    public @Nullable Double lossRatio() {
        return basis.lossRatio();
    }

    /** Where its factors end and its tail starts. */
    public int lastAge() {
        return cumulative.lastKey();
    }

    /** The age from which there is no more development. */
    public int endAge() {
        return stated.endAge();
    }

    public double share(int age) {
        return lag == null ? statedShare(age) : lag.share(age, originMonths);
    }

    public double factor(int age, int months) {
        return isStated(age, months) ? statedFactor(age) : share(age + months) / share(age);
    }

    private boolean isStated(int age, int months) {
        return lag == null && months == step && cumulative.containsKey(age) && age < lastAge();
    }

    /**
     * How far books' true factors lie from this one. A book that is slow in one quarter is slow in the next, so these
     * add up over time. Between its own ages the benchmark is only interpolated, and is trusted no more than usual.
     */
    double spread(int age, int months) {
        double factor = factor(age, months);
        double spread = factor * over(age, months, from -> deviation(basis.spread(), from) / statedFactor(from));
        boolean interpolated = lag != null || months < step || !cumulative.containsKey(age);
        return interpolated || spread == 0 ? Math.max(spread, usual(factor, months)) : spread;
    }

    /** Mack's variance of a link ratio, for a book that is as noisy as is usual and has an ultimate of 1 an origin. */
    double variance(int age, int months) {
        double factor = factor(age, months);
        double relative = over(
                age, months, from -> square(deviation(basis.noise(), from) / statedFactor(from)) * statedShare(from));
        return relative == 0
                ? square(usual(factor, months)) * share(age)
                : square(factor) * relative * benchmark.months() / originMonths;
    }

    /** A figure of each of its steps, summed over the time in which claims are as old as the segment's are. */
    private double over(int age, int months, IntToDoubleFunction ofStep) {
        int from = age + (benchmark.months() - originMonths) / 2;
        double sum = 0;
        for (int month = from; month < from + months && cumulative.size() > 1; month++) {
            sum += ofStep.applyAsDouble(
                    cumulative.floorKey(Math.max(cumulative.firstKey(), Math.min(month, lastAge() - 1))));
        }
        return sum / step;
    }

    private double deviation(Map<Integer, Double> given, int age) {
        return given.getOrDefault(age, usual(statedFactor(age), step));
    }

    private static double usual(double factor, int months) {
        return USUAL_SHARE * Math.abs(factor - 1) + USUAL_A_YEAR * months / 12;
    }

    private static double square(double value) {
        return value * value;
    }
}
