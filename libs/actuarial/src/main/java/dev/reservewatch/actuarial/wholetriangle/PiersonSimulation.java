package dev.reservewatch.actuarial.wholetriangle;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;

/**
 * The test that Pierson proposes: noisy triangles around a known pattern, estimated at three successive valuations from
 * the latest diagonal alone and from the whole triangle.
 *
 * @param size of the noise, as a share of what it is laid on
 */
public record PiersonSimulation(Noise noise, double size, Volume volume, int trials, long seed) {
    /** His Exhibit I. */
    private static final double[] TO_ULTIMATE = {64.485, 11.674, 4.747, 2.729, 1.941, 1.569, 1.369, 1.251, 1.178, 1.129
    };

    private static final int YEARS = TO_ULTIMATE.length;
    /** The two newest years need judgment, so he leaves them out. */
    private static final int SCORED = YEARS - 2;

    /** What the uniform noise is in proportion to. All but the last are drawn afresh at each cell, and so reverse. */
    public enum Noise {
        /** The factor to ultimate. */
        FACTOR(0.1),
        /** The factor to ultimate less 1. */
        REMAINING(0.1),
        /** The factor to ultimate, less 30% with each year of age. */
        FADING(0.1),
        /** Each link's development, so that a shock stays in all later cells. */
        LASTING(0.2);

        private final double usualSize;

        Noise(double usualSize) {
            this.usualSize = usualSize;
        }

        public double usualSize() {
            return usualSize;
        }
    }

    /** The true ultimates: equal, moving by 10% a year, or within 10% at random. */
    public enum Volume {
        FLAT,
        RISING,
        FALLING,
        RANDOM
    }

    /**
     * Means over the scored years, as shares of the true ultimate.
     *
     * @param deviation the standard deviation at the last valuation
     * @param movement the mean absolute change between valuations
     */
    public record Score(double deviation, double movement) {}

    /** Both methods' scores, and in how many years the whole triangle has the smaller deviation. */
    public record Result(Score standard, Score wholeTriangle, int yearsImproved, int years) {}

    public PiersonSimulation {
        if (!(size >= 0 && size <= 0.9) || trials < 2 || trials > 1_000_000) {
            throw new IllegalArgumentException("the noise is from 0 to 0.9, and the trials from 2 to 1000000");
        }
    }

    public Result run() {
        RandomGenerator random = new Well19937c(seed);
        Tally standard = new Tally();
        Tally whole = new Tally();
        for (int trial = 0; trial < trials; trial++) {
            double[][] losses = new double[YEARS][];
            Arrays.setAll(losses, year -> row(year, random));
            for (int diagonals = SCORED; diagonals <= YEARS; diagonals++) {
                double[] factors = toUltimate(losses, diagonals);
                for (int year = 0; year < SCORED; year++) {
                    double[] row = losses[year];
                    int latest = diagonals - 1 - year;
                    double mean = IntStream.rangeClosed(Math.min(1, latest), latest)
                            .mapToDouble(lag -> row[lag] * factors[lag])
                            .average()
                            .orElseThrow();
                    standard.add(diagonals, year, row[latest] * factors[latest] / row[YEARS]);
                    whole.add(diagonals, year, mean / row[YEARS]);
                }
            }
        }
        int improved = (int) IntStream.range(0, SCORED)
                .filter(year -> whole.deviation(year) < standard.deviation(year))
                .count();
        return new Result(standard.score(), whole.score(), improved, SCORED);
    }

    /** One year's losses at each age, and then its true ultimate. */
    private double[] row(int year, RandomGenerator random) {
        double ultimate = switch (volume) {
            case FLAT -> 1;
            case RISING -> StrictMath.pow(1.1, year);
            case FALLING -> StrictMath.pow(0.9, year);
            case RANDOM -> 0.9 + 0.2 * random.nextDouble();
        };
        double[] row = new double[YEARS + 1];
        row[0] = ultimate / TO_ULTIMATE[0];
        row[YEARS] = ultimate;
        for (int lag = 0; lag < YEARS; lag++) {
            double draw = size * (2 * random.nextDouble() - 1);
            double factor = TO_ULTIMATE[lag];
            if (noise == Noise.LASTING) {
                row[lag + 1] =
                        row[lag] * (1 + (factor / (lag + 1 < YEARS ? TO_ULTIMATE[lag + 1] : 1) - 1) * (1 + draw));
            } else {
                double scale = noise == Noise.FADING ? factor * StrictMath.pow(0.7, lag) : factor;
                row[lag] = ultimate / (factor + draw * (noise == Noise.REMAINING ? factor - 1 : scale));
            }
        }
        return row;
    }

    /** Volume-weighted factors from so many diagonals, with the true tail. */
    private static double[] toUltimate(double[][] losses, int diagonals) {
        double[] factors = Arrays.copyOf(TO_ULTIMATE, diagonals);
        for (int lag = diagonals - 2; lag >= 0; lag--) {
            double from = 0;
            double to = 0;
            for (int year = 0; year + lag + 1 < diagonals; year++) {
                from += losses[year][lag];
                to += losses[year][lag + 1];
            }
            factors[lag] = factors[lag + 1] * to / from;
        }
        return factors;
    }

    private static final class Tally {
        private final StandardDeviation[] last =
                Stream.generate(StandardDeviation::new).limit(SCORED).toArray(StandardDeviation[]::new);
        private final double[] previous = new double[SCORED];
        private final DoubleSummaryStatistics movements = new DoubleSummaryStatistics();

        void add(int diagonals, int year, double estimate) {
            if (diagonals > SCORED) {
                movements.accept(Math.abs(estimate - previous[year]));
            }
            if (diagonals == YEARS) {
                last[year].increment(estimate);
            }
            previous[year] = estimate;
        }

        double deviation(int year) {
            return last[year].getResult();
        }

        Score score() {
            return new Score(
                    IntStream.range(0, SCORED)
                            .mapToDouble(this::deviation)
                            .average()
                            .orElseThrow(),
                    movements.getAverage());
        }
    }
}
