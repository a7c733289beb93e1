package dev.reservewatch.actuarial.range;

/** A range that is a rising function of a standard normal score, so that its means are integrals over that score. */
public interface SmoothRange extends Range {

    double atScore(double score);

    /** Infinite for an amount that the range never reaches. */
    double scoreOf(double amount);

    @Override
    default double at(double level) {
        return atScore(Normal.score(level));
    }

    @Override
    default double levelOf(double amount) {
        return Normal.level(scoreOf(amount));
    }

    default double mean() {
        double median = atScore(0);
        return median + Normal.expect(score -> atScore(score) - median, Double.NEGATIVE_INFINITY);
    }

    default double stdDeviation() {
        double mean = mean();
        return Math.sqrt(
                Normal.expect(score -> (atScore(score) - mean) * (atScore(score) - mean), Double.NEGATIVE_INFINITY));
    }

    /** The mean of what an amount falls short by, with nothing for the outcomes that it covers. */
    default double shortfall(double amount) {
        return Math.max(0, Normal.expect(score -> atScore(score) - amount, scoreOf(amount)));
    }
}
