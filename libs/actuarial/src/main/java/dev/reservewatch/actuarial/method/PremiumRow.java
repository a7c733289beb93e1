package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Origin;

/** One origin's working in a method that adds undeveloped expected losses to what has emerged. */
public record PremiumRow(
        Origin origin,
        @Figure(kind = AMOUNT, label = "Losses to date") double losses,
        @Figure(kind = AMOUNT, label = "Premium") double premium,
        @Figure(kind = RATIO, label = "Expected loss ratio") double lossRatio,
        @Figure(kind = RATIO, label = "Share developed") double shareDeveloped) {
    static Outcome<PremiumRow> of(Study study, Development development, Origin origin, double lossRatio) {
        Outcome<Double> premium = study.volumes().of(origin);
        if (!premium.isMade()) {
            return Outcome.declined(premium.whyDeclined());
        }
        return study.snapshot()
                .losses(development.basis(), origin)
                .flatMap(losses -> development
                        .pattern()
                        .shareDeveloped(origin.ageAt(losses.latestMonth()))
                        .map(share -> new PremiumRow(origin, losses.latest(), premium.orThrow(), lossRatio, share)));
    }

    PremiumRow withLossRatio(double ratio) {
        return new PremiumRow(origin, losses, premium, ratio, shareDeveloped);
    }

    /** If so, its expected losses have no weight. */
    boolean isDeveloped() {
        return shareDeveloped == 1;
    }

    double ultimate(int iterations) {
        double ultimate = premium * lossRatio;
        for (int i = 0; i < iterations; i++) {
            ultimate = losses + ultimate * (1 - shareDeveloped);
        }
        return ultimate;
    }
}
