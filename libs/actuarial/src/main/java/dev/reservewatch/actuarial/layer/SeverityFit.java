package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.SeverityAssumptions;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * A distribution fitted by maximum likelihood to claims that were seen only because they exceed a limit.
 *
 * @param aic the lower, the better the family fits
 * @param kolmogorovSmirnov the largest gap between the fitted and the observed distribution
 * @param critical the gap that a right distribution exceeds one time in twenty; fitting makes it generous
 */
public record SeverityFit(
        SeverityAssumptions.Family family,
        SizeOfLoss parameters,
        @Figure(kind = COUNT, label = "Claims") int claims,
        @Figure(kind = STATISTIC, label = "Log-likelihood") double logLikelihood,
        @Figure(kind = STATISTIC, label = "AIC") double aic,

        @Figure(kind = STATISTIC, label = "Kolmogorov-Smirnov gap")
        double kolmogorovSmirnov,

        @Figure(kind = STATISTIC, label = "Critical gap") double critical) {
    private static final int LEAST_CLAIMS = 5;
    private static final int STEPS = 50;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Sizes that all exceed one limit. */
    public record Sample(double limit, List<Double> sizes) {}

    public static Outcome<SeverityFit> of(SeverityAssumptions.Family family, List<Sample> samples) {
        int count = samples.stream().mapToInt(sample -> sample.sizes.size()).sum();
        if (count < LEAST_CLAIMS) {
            return Outcome.declined("A severity needs its parameters, or " + LEAST_CLAIMS
                    + " claims over the data limit to fit, and there are " + count + ".");
        }
        double unit = samples.get(0).limit;
        SizeOfLoss fitted = switch (family) {
            case PARETO -> pareto(samples, count, 0);
            case TWO_PARAMETER_PARETO ->
                pareto(
                        samples,
                        count,
                        unit
                                * StrictMath.expm1(best(
                                        0,
                                        5,
                                        x -> likelihood(pareto(samples, count, unit * StrictMath.expm1(x)), samples))));
            case LOGNORMAL -> lognormal(samples, count);
        };
        double[] ranks = samples.stream()
                .flatMapToDouble(
                        sample -> sample.sizes.stream().mapToDouble(size -> 1 - fitted.over(size, sample.limit)))
                .sorted()
                .toArray();
        double gap = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(ranks[i] - (double) i / count, (i + 1.0) / count - ranks[i]))
                .max()
                .orElseThrow();
        double likelihood = likelihood(fitted, samples);
        return Double.isFinite(likelihood + gap)
                ? Outcome.of(new SeverityFit(
                        family,
                        fitted,
                        count,
                        likelihood,
                        (family == SeverityAssumptions.Family.PARETO ? 2 : 4) - 2 * likelihood,
                        gap,
                        1.36 / Math.sqrt(count)))
                : Outcome.declined("No distribution of that family fits the claims.");
    }

    private static SizeOfLoss pareto(List<Sample> samples, int count, double scale) {
        return new SizeOfLoss.Pareto(
                count
                        / samples.stream()
                                .flatMapToDouble(sample -> sample.sizes.stream()
                                        .mapToDouble(size -> StrictMath.log((size + scale) / (sample.limit + scale))))
                                .sum(),
                scale);
    }

    /** The likelihood needs only the first two moments of the logarithms, so the search never returns to the claims. */
    private static SizeOfLoss lognormal(List<Sample> samples, int count) {
        double[] logs = samples.stream()
                .flatMap(sample -> sample.sizes.stream())
                .mapToDouble(StrictMath::log)
                .toArray();
        double mean = StatUtils.mean(logs);
        double variance = StatUtils.populationVariance(logs);
        DoubleBinaryOperator likelihood = (mu, sigma) ->
                -count * (StrictMath.log(sigma) + (variance + (mean - mu) * (mean - mu)) / (2 * sigma * sigma))
                        - samples.stream()
                                .mapToDouble(sample -> sample.sizes.size()
                                        * new SizeOfLoss.Lognormal(mu, sigma).logSurvival(sample.limit))
                                .sum();
        DoubleUnaryOperator bestMu =
                sigma -> best(mean - 5 * sigma, mean + sigma, mu -> likelihood.applyAsDouble(mu, sigma));
        double sigma = best(
                Math.max(0.01, Math.sqrt(variance) / 2),
                8,
                spread -> likelihood.applyAsDouble(bestMu.applyAsDouble(spread), spread));
        return new SizeOfLoss.Lognormal(bestMu.applyAsDouble(sigma), sigma);
    }

    private static double likelihood(SizeOfLoss distribution, List<Sample> samples) {
        return samples.stream()
                .mapToDouble(sample -> sample.sizes.stream()
                                .mapToDouble(distribution::logDensity)
                                .sum()
                        - sample.sizes.size() * distribution.logSurvival(sample.limit))
                .sum();
    }

    /** Golden-section search for a maximum. */
    private static double best(double from, double to, DoubleUnaryOperator value) {
        double outer = from;
        double far = to;
        double inner = from + GOLDEN * (to - from);
        double atInner = value.applyAsDouble(inner);
        for (int step = 0; step < STEPS; step++) {
            double probe = outer + GOLDEN * (inner - outer);
            double atProbe = value.applyAsDouble(probe);
            if (atProbe > atInner) {
                far = inner;
                inner = probe;
                atInner = atProbe;
            } else {
                outer = far;
                far = probe;
            }
        }
        return inner;
    }
}
