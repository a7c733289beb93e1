package dev.reservewatch.actuarial.range;

/** A range known only by its mean and standard error: a lognormal, or a normal if the mean is not above zero. */
public record MomentRange(double mean, double stdError) implements Range {

    @Override
    public double at(double level) {
        double score = Normal.score(level);
        return mean > 0 ? mean * StrictMath.exp(sigma() * (score - sigma() / 2)) : mean + stdError * score;
    }

    @Override
    public double levelOf(double amount) {
        if (stdError == 0) {
            return amount < mean ? 0 : 1;
        }
        return Normal.level(
                mean > 0
                        ? StrictMath.log(Math.max(0, amount) / mean) / sigma() + sigma() / 2
                        : (amount - mean) / stdError);
    }

    private double sigma() {
        return Math.sqrt(StrictMath.log1p((stdError / mean) * (stdError / mean)));
    }
}
