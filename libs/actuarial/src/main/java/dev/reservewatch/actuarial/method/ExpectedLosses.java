package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Premium times the expected loss ratio: the assumptions' own, or else that of the oldest origins. */
public final class ExpectedLosses {
    private final Premiums premiums;
    private final BasisAssumptions assumptions;
    private final Outcome<DevelopedLossRatio> developed;
    private final List<Note> developedNotes;

    private ExpectedLosses(Study study, Basis basis) {
        this.premiums = study.premiums();
        this.assumptions = study.assumptions().on(basis);
        this.developed = study.development(basis)
                .flatMap(development -> DevelopedLossRatio.of(
                                study.snapshot(), basis, development.pattern(), premiums, study.rules())
                        .map(own -> leaning(own, study, development)));
        this.developedNotes =
                developed.isMade() ? notes(study, study.development(basis).orThrow(), developed.orThrow()) : List.of();
    }

    private static DevelopedLossRatio leaning(DevelopedLossRatio own, Study study, Development development) {
        BenchmarkLossRatio prior = BenchmarkLossRatio.of(development).orElse(null);
        if (prior == null) {
            return own;
        }
        List<PremiumRow> rows = Outcome.answers(own.origins(), origin -> PremiumRow.of(study, development, origin, 0));
        double usedUp = rows.stream()
                .mapToDouble(row -> row.premium() * row.shareDeveloped())
                .sum();
        double monthly = rows.stream()
                .mapToDouble(row -> row.premium() / row.origin().months())
                .average()
                .orElse(1);
        return new DevelopedLossRatio(prior.blend(own.ratio(), usedUp, monthly), own.origins());
    }

    private static List<Note> notes(Study study, Development development, DevelopedLossRatio ratio) {
        Origin youngest = ratio.origins().get(ratio.origins().size() - 1);
        return Notes.union(
                development.notesOn(study.snapshot(), youngest),
                BenchmarkLossRatio.of(development).map(BenchmarkLossRatio::note).stream()
                        .toList());
    }

    public static Outcome<ExpectedLosses> of(Study study, Basis basis) {
        boolean anyPremium = study.snapshot().origins().stream()
                .anyMatch(origin -> study.premiums().of(origin).isPresent());
        return anyPremium ? Outcome.of(new ExpectedLosses(study, basis)) : Outcome.declined("There is no premium.");
    }

    public Outcome<Double> lossRatio(Origin origin) {
        Double given = given(origin);
        return given != null ? Outcome.of(given) : developed.map(DevelopedLossRatio::ratio);
    }

    public Outcome<Ultimate> of(Origin origin) {
        return Outcome.of(premiums.of(origin), () -> "There is no premium.")
                .flatMap(premium -> lossRatio(origin).map(ratio -> noted(Ultimate.of(premium * ratio), origin)));
    }

    /** Adds the notes on an origin's premium and loss ratio to an estimate in which they have weight. */
    Ultimate noted(Ultimate estimate, Origin origin) {
        return estimate.noting(premiums.notes(origin))
                .restingOn(developedNotes.isEmpty() || given(origin) != null ? List.of() : developedNotes);
    }

    private @Nullable Double given(Origin origin) {
        return assumptions.expectedLossRatios().getOrDefault(origin, assumptions.expectedLossRatio());
    }

    /** The ratio that stands in where the assumptions give none. */
    public Optional<DevelopedLossRatio> derived() {
        return assumptions.expectedLossRatio() == null ? developed.optional() : Optional.empty();
    }
}
