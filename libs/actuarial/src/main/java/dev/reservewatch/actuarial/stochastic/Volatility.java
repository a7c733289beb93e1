package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** How far an origin's next movement may stray from its pattern, by the variances of Mack's model. */
public final class Volatility {
    /** A history with no scatter at all still does not promise the next figure to the last digit. */
    private static final double LEAST_SHARE = 0.01;

    private static final double MOST_FREEDOM = 1_000;

    private final Development development;
    private final Variances variances;
    private final double leastShare;
    private final double leastShareFreedom;

    /**
     * A variance that is estimated from few points.
     *
     * @param doubt the sum of each part's square over its degrees of freedom, from which Satterthwaite's rule gives the whole's
     */
    public record Spread(double variance, double doubt) {
        public static final Spread NONE = new Spread(0, 0);

        public static Spread of(double variance, double freedom) {
            return new Spread(variance, variance * variance / freedom);
        }

        public Spread plus(Spread other) {
            return new Spread(variance + other.variance, doubt + other.doubt);
        }

        public Spread times(double factor) {
            double square = factor * factor;
            return new Spread(variance * square, doubt * square * square);
        }

        private TDistribution distribution() {
            return new TDistribution(Math.max(1, Math.min(MOST_FREEDOM, variance * variance / doubt)));
        }

        /** The chance of a difference at least this large in its own direction. */
        public double chance(double difference) {
            return isKnown() ? distribution().cumulativeProbability(-Math.abs(difference) / Math.sqrt(variance)) : 0.5;
        }

        /** The distance that is exceeded, in one direction or the other, with that probability. */
        public double range(double probability) {
            return isKnown()
                    ? -distribution().inverseCumulativeProbability(probability / 2) * Math.sqrt(variance)
                    : Double.POSITIVE_INFINITY;
        }

        private boolean isKnown() {
            return variance > 0 && doubt > 0 && Double.isFinite(variance * variance + doubt);
        }
    }

    private Volatility(Development development, Variances variances) {
        this.development = development;
        this.variances = variances;
        // A few ratios can agree by chance, so no age is taken to be more than twice as steady as the usual one.
        this.leastShare = Math.max(LEAST_SHARE, usualScatter(development).orElse(0) / 2);
        this.leastShareFreedom = Math.max(
                1,
                IntStream.range(0, development.selection().size())
                                .map(i -> Math.max(0, variances.count(i) - 1))
                                .sum()
                        / 2.0);
    }

    /** The median of the ages' scatters, if any age has two link ratios. */
    public static OptionalDouble usualScatter(Development development) {
        List<Double> scatter = development.selection().ratios().columns().stream()
                .map(Volatility::scatter)
                .filter(Double::isFinite)
                .toList();
        return scatter.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.median(scatter));
    }

    /** The standard deviation of one age's development, as a share of its mean. */
    private static double scatter(LinkColumn column) {
        double[] growth = column.links().stream()
                .filter(link -> link.from() > 0)
                .mapToDouble(link -> link.to() / link.from() - 1)
                .toArray();
        return growth.length < 2
                ? Double.NaN
                : Math.min(1, Math.sqrt(StatUtils.variance(growth)) / Math.abs(StatUtils.mean(growth)));
    }

    public static Outcome<Volatility> of(Study study, Basis basis) {
        return study.development(basis)
                .flatMap(development -> Variances.of(
                                development.selection(), study.assumptions().on(basis))
                        .map(variances -> new Volatility(development, variances)));
    }

    /** Empty where nothing measures it: from no losses, before the first age, and past the last. */
    public Optional<Spread> of(double losses, int from, int to, double expected) {
        Selection selection = development.selection();
        if (losses <= 0
                || from < selection.grid().firstAge()
                || to >= selection.tailAge() + selection.grid().step()
                || from >= selection.tailAge()) {
            return Optional.empty();
        }
        return Stage.from(from, development, Map.of()).optional().map(stages -> {
            double floor = leastShare * expected * leastShare * expected;
            Spread spread = Spread.of(floor, leastShareFreedom);
            for (Stage stage : stages) {
                if (stage.from() < to && stage.column() < selection.size()) {
                    int i = stage.column();
                    double start = losses * stages.get(0).toUltimate() / stage.toUltimate();
                    double part = stage.part() * Math.min(1, (double) (to - stage.from()) / stage.months());
                    double variance = part * variances.process(i) * variances.spread(i, start)
                            + part * start * part * start * variances.parameter(i);
                    spread = spread.plus(Spread.of(variance, Math.max(1, variances.count(i) - 1)));
                }
            }
            return spread;
        });
    }
}
