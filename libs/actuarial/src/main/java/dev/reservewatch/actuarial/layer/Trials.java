package dev.reservewatch.actuarial.layer;

import dev.reservewatch.actuarial.assumptions.SimulationAssumptions;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** The draws of one simulation: one uniform number for each trial, for one variable after another. */
final class Trials {
    private final SplittableRandom random;
    private final boolean stratified;
    private final int[] strata;
    private final double[] draws;

    Trials(SimulationAssumptions assumptions, long seed) {
        this.random = new SplittableRandom(seed);
        this.stratified = assumptions.sampling() == SimulationAssumptions.Sampling.LATIN_HYPERCUBE;
        this.strata = IntStream.range(0, assumptions.trials()).toArray();
        this.draws = new double[strata.length];
    }

    int count() {
        return draws.length;
    }

    /** The array is filled anew by the next call. In a Latin hypercube, each trial takes another of the equal strata. */
    double[] nextVariable() {
        for (int i = draws.length - 1; i >= 0; i--) {
            if (stratified) {
                int other = random.nextInt(i + 1);
                int stratum = strata[other];
                strata[other] = strata[i];
                strata[i] = stratum;
                draws[i] = (stratum + random.nextDouble()) / draws.length;
            } else {
                draws[i] = random.nextDouble();
            }
        }
        return draws;
    }

    /** For the claims whose number differs from trial to trial. */
    double next() {
        return random.nextDouble();
    }

    /** A count with that mean for each trial. */
    int[] nextCounts(double mean, SimulationAssumptions assumptions) {
        double ratio = assumptions.counts() == SimulationAssumptions.Counts.POISSON ? 1 : assumptions.countVariance();
        double deviation = Math.sqrt(mean * ratio);
        int least = (int) Math.max(0, mean - 10 * deviation);
        double[] cumulative = IntStream.rangeClosed(least, (int) (mean + 10 * deviation + 20 * ratio))
                .mapToDouble(count -> switch (assumptions.counts()) {
                    case POISSON -> Gamma.regularizedGammaQ(count + 1.0, mean);
                    case NEGATIVE_BINOMIAL -> Beta.regularizedBeta(1 / ratio, mean / (ratio - 1), count + 1.0);
                    case NORMAL -> Erf.erfc((mean - count - 0.5) / (deviation * Math.sqrt(2))) / 2;
                })
                .toArray();
        return Arrays.stream(nextVariable())
                .mapToInt(draw -> {
                    int at = Arrays.binarySearch(cumulative, draw);
                    return least + (at >= 0 ? at : -at - 1);
                })
                .toArray();
    }
}
