package dev.reservewatch.actuarial.range;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.distribution.continuous.NormalDistribution;

/** The standard normal distribution. */
final class Normal {

    /** Beyond this score, nothing that a range holds has any weight. */
    static final double FARTHEST = 9;

    private static final NormalDistribution STANDARD = new NormalDistribution();
    private static final GaussIntegrator RULE = new GaussIntegrator(new LegendreRuleFactory().getRule(48));

    private Normal() {}

    static double score(double level) {
        return STANDARD.inverseCumulativeProbability(level);
    }

    static double level(double score) {
        return STANDARD.cumulativeProbability(score);
    }

    /** The mean of a function of the score, with nothing for the scores below one. */
    static double expect(DoubleUnaryOperator function, double from) {
        double start = Math.max(-FARTHEST, Math.min(FARTHEST, from));
        double half = (FARTHEST - start) / 2;
        return half
                * RULE.integrate(point -> {
                    double score = start + half * (point + 1);
                    return function.applyAsDouble(score) * STANDARD.density(score);
                });
    }
}
