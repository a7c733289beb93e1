package dev.reservewatch.actuarial.backtest;

import dev.reservewatch.actuarial.Numbers;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.UniformRealDistribution;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.jspecify.annotations.Nullable;

/**
 * How one method's ranges held over many segments. If they are right, the outcomes' percentiles are uniform.
 *
 * @param levels the outcomes' percentiles, least first, for the segments that have a range
 * @param medianWidth of the central 90%, over the estimate
 */
public record RangeScore(
        int segments, List<Double> levels, @Nullable Double medianWidth) {

    public static RangeScore of(List<RangeTrial> trials) {
        List<RangeTrial> answered =
                trials.stream().filter(trial -> trial.range() != null).toList();
        return new RangeScore(
                trials.size(),
                answered.stream()
                        .map(trial -> trial.level().orElseThrow())
                        .sorted()
                        .toList(),
                answered.isEmpty()
                        ? null
                        : Numbers.orNull(Numbers.median(
                                answered.stream().map(RangeTrial::width).toList())));
    }

    /** The trials in three equal parts, by the size of their reserves, the smallest first. */
    public static List<List<RangeTrial>> thirds(List<RangeTrial> trials) {
        List<RangeTrial> ranked = trials.stream()
                .sorted(Comparator.comparingDouble(RangeTrial::reserve))
                .toList();
        return IntStream.range(0, 3)
                .mapToObj(third -> ranked.subList(third * ranked.size() / 3, (third + 1) * ranked.size() / 3))
                .toList();
    }

    /** The share of outcomes inside the central 90%. */
    public @Nullable Double coverage() {
        return share(level -> level >= 0.05 && level <= 0.95);
    }

    public @Nullable Double shareUpTo(double bound) {
        return share(level -> level <= bound);
    }

    public @Nullable Double shareAbove(double bound) {
        return share(level -> level > bound);
    }

    private @Nullable Double share(Predicate<Double> wanted) {
        return Numbers.orNull((double) levels.stream().filter(wanted).count() / levels.size());
    }

    /** The greatest distance between the percentiles' distribution and the uniform. */
    public @Nullable Double kolmogorovSmirnov() {
        return levels.size() < 2
                ? null
                : new KolmogorovSmirnovTest()
                        .kolmogorovSmirnovStatistic(new UniformRealDistribution(), Numbers.array(levels));
    }
}
