package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.Optional;

/** Premium times the expected loss ratio: the assumptions' own, or else that of the oldest origins. */
public final class ExpectedLosses {
    private final Premiums premiums;
    private final BasisAssumptions assumptions;
    private final Outcome<DevelopedLossRatio> developed;

    private ExpectedLosses(Study study, Basis basis) {
        this.premiums = study.premiums();
        this.assumptions = study.assumptions().on(basis);
        this.developed = study.development(basis)
                .flatMap(
                        development -> DevelopedLossRatio.of(study.snapshot(), basis, development.pattern(), premiums));
    }

    public static Outcome<ExpectedLosses> of(Study study, Basis basis) {
        boolean anyPremium = study.snapshot().origins().stream()
                .anyMatch(origin -> study.premiums().of(origin).isPresent());
        return anyPremium ? Outcome.of(new ExpectedLosses(study, basis)) : Outcome.declined("There is no premium.");
    }

    public Outcome<Double> lossRatio(Origin origin) {
        Double given = assumptions.expectedLossRatios().getOrDefault(origin, assumptions.expectedLossRatio());
        return given != null ? Outcome.of(given) : developed.map(DevelopedLossRatio::ratio);
    }

    public Outcome<Double> of(Origin origin) {
        return Outcome.of(premiums.of(origin), () -> "There is no premium.")
                .flatMap(premium -> lossRatio(origin).map(ratio -> premium * ratio));
    }

    /** The ratio that stands in where the assumptions give none. */
    public Optional<DevelopedLossRatio> derived() {
        return assumptions.expectedLossRatio() == null ? developed.optional() : Optional.empty();
    }
}
