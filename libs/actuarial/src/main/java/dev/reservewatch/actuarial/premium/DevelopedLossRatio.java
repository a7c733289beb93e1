package dev.reservewatch.actuarial.premium;

import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Spans;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.List;

/** The loss ratio that the most mature origins point to. */
public record DevelopedLossRatio(
        @Figure(kind = RATIO, label = "Developed losses over premium")
        double ratio,

        List<Origin> origins) {
    private static final int YEARS = 3;

    public DevelopedLossRatio {
        origins = List.copyOf(origins);
    }

    /** Summed chain ladder ultimates over summed premium, for the oldest three years of origins that have both. */
    public static Outcome<DevelopedLossRatio> of(
            Snapshot snapshot, Basis basis, DevelopmentPattern pattern, Premiums premiums, Rules rules) {
        List<Origin> used = new ArrayList<>();
        double ultimates = 0;
        double premium = 0;
        for (Origin origin : snapshot.origins()) {
            double earned = used.size() < Spans.origins(YEARS, origin, rules)
                    ? premiums.of(origin).orElse(0)
                    : 0;
            if (earned > 0
                    && snapshot.losses(basis, origin).flatMap(row -> pattern.develop(origin, row))
                            instanceof Outcome.Made<Double> ultimate) {
                used.add(origin);
                ultimates += ultimate.value();
                premium += earned;
            }
        }
        return used.isEmpty()
                ? Outcome.declined("No origin has both premium and developed losses from which to take a loss ratio.")
                : Outcome.of(new DevelopedLossRatio(ultimates / premium, used));
    }
}
