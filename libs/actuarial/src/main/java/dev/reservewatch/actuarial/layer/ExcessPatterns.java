package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.LinkRatios;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/** Appendix A: the development of losses above any retention, from the claims, smoothed first by age and then by retention. */
public final class ExcessPatterns {
    private static final int RETENTIONS = 5;
    private static final int TAIL_MONTHS = 60;

    /**
     * One step of development: its factor above a retention r is {@code atDataLimit * (r / data limit) ^ power}.
     */
    public record Interval(
            @Figure(kind = COUNT, label = "Age in months") int age,

            @Figure(kind = FACTOR, label = "Factor at the data limit")
            double atDataLimit,

            @Figure(kind = STATISTIC, label = "Power of the retention")
            double power) {}

    private final LayerStudy layer;
    private final List<Interval> intervals = new ArrayList<>();
    private final Map<Double, DevelopmentPattern> patterns = new HashMap<>();
    private @Nullable AgeGrid grid;

    ExcessPatterns(LayerStudy layer) {
        this.layer = layer;
        double range = layer.cover().terms(layer.cover().anchor()).exhaustion()
                / layer.layer().dataLimit();
        SortedMap<Double, IntToDoubleFunction> curves = new TreeMap<>();
        int lastAge = 0;
        for (int i = 0; i < RETENTIONS && layer.claims().areListed(); i++) {
            double multiple = StrictMath.pow(range, i / (RETENTIONS - 1.0));
            LinkRatios ratios = ratios(
                    layer,
                    layer.claims().excessTriangle(multiple * layer.layer().dataLimit()));
            grid = ratios.grid();
            lastAge = ratios.grid().age(ratios.columns().size());
            byAge(ratios).ifPresent(curve -> curves.put(multiple, curve));
        }
        if (grid != null && curves.containsKey(1.0)) {
            for (int age = grid.firstAge(); age < lastAge + TAIL_MONTHS; age += grid.spacing()) {
                intervals.add(byRetention(age, curves));
            }
        }
    }

    /** Over a year each, as soon as there are two such factors to smooth. */
    private static LinkRatios ratios(LayerStudy layer, Triangle excess) {
        DevelopmentAssumptions averaging = layer.averagingOnly().development();
        LinkRatios yearly = LinkRatios.of(excess, averaging.withStep(12));
        return layer.study().rules().spansOfTime() && yearly.columns().size() >= 2
                ? yearly
                : LinkRatios.of(excess, averaging);
    }

    /** The factor less 1 as a power of the age. Factors that show no decay are taken as they are, with no tail. */
    private static Optional<IntToDoubleFunction> byAge(LinkRatios ratios) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < ratios.columns().size(); i++) {
            double factor = ratios.average(i).orElse(1);
            if (factor > 1) {
                line.addData(StrictMath.log(ratios.grid().age(i)), StrictMath.log(factor - 1));
            }
        }
        if (line.getSlope() < 0) {
            return Optional.of(age -> 1 + StrictMath.exp(line.predict(StrictMath.log(age))));
        }
        double[] observed = IntStream.range(0, ratios.columns().size())
                .mapToDouble(i -> ratios.average(i).orElse(0))
                .toArray();
        return observed.length == 0 || Arrays.stream(observed).anyMatch(factor -> factor <= 0)
                ? Optional.empty()
                : Optional.of(age -> ratios.grid().index(age) < observed.length
                        ? observed[ratios.grid().index(age)]
                        : 1);
    }

    /** Each retention's factor relative to the data limit's, as a power of the retention, through the origin. */
    private static Interval byRetention(int age, SortedMap<Double, IntToDoubleFunction> curves) {
        double base = requireNonNull(curves.get(1.0)).applyAsDouble(age);
        SimpleRegression line = new SimpleRegression(false);
        curves.forEach((multiple, curve) ->
                line.addData(StrictMath.log(multiple), StrictMath.log(curve.applyAsDouble(age) / base)));
        return new Interval(age, base, Numbers.finite(line.getSlope()).orElse(0));
    }

    List<Interval> intervals() {
        return List.copyOf(intervals);
    }

    /** The share reported by that age of the losses above a retention, which is at the anchor's prices. */
    Outcome<Double> share(double retention, int age) {
        AgeGrid ages = grid;
        if (ages == null || intervals.isEmpty()) {
            return Outcome.declined(
                    ages == null
                            ? "It needs a claim listing, or supplied patterns and factors."
                            : "The losses above the data limit have no link ratios yet.");
        }
        return patterns.computeIfAbsent(
                        retention,
                        added -> DevelopmentPattern.of(
                                ages,
                                layer.cover().anchor().months(),
                                intervals.stream()
                                        .mapToDouble(step -> step.atDataLimit
                                                * StrictMath.pow(
                                                        retention
                                                                / layer.layer().dataLimit(),
                                                        step.power))
                                        .toArray()))
                .shareDeveloped(age);
    }
}
