package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Bornhuetter-Ferguson repeated, each time with the last ultimate as the expected losses. */
public record Benktander(Basis basis) implements ReservingMethod {
    /**
     * The working, by origin.
     *
     * @param derivedLossRatio set where the assumptions give no expected loss ratio
     */
    public record Steps(@Nullable DevelopedLossRatio derivedLossRatio, int iterations, List<PremiumRow> origins)
            implements Working {}

    @Override
    public String name() {
        return basis.label() + "-benktander";
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return project(study, basis, study.assumptions().on(basis).bf().iterations());
    }

    static Outcome<Projection> project(Study study, Basis basis, int iterations) {
        boolean chainLadderWhenFalling = study.assumptions().on(basis).bf().chainLadderWhenFalling();
        return study.development(basis)
                .flatMap(development -> ExpectedLosses.of(study, basis).map(expected -> {
                    Function<Origin, Outcome<PremiumRow>> row = origin -> expected.lossRatio(origin)
                            .flatMap(ratio -> PremiumRow.of(study, development, origin, ratio));
                    return Projection.of(
                            study.snapshot(),
                            development::priorUltimate,
                            origin -> row.apply(origin)
                                    .map(steps -> Ultimate.of(
                                                    chainLadderWhenFalling && steps.shareDeveloped() >= 1
                                                            ? steps.losses() / steps.shareDeveloped()
                                                            : steps.ultimate(iterations))
                                            .withNote(study.premiums().note(origin))),
                            development.notes(),
                            () -> new Steps(
                                    expected.derived().orElse(null),
                                    iterations,
                                    Outcome.answers(study.snapshot().origins(), row)));
                }));
    }
}
