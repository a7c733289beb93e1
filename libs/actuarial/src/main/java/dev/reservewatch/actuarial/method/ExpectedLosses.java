package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.premium.Volumes;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Premium times the expected loss ratio: the assumptions' own, or else one on level, or else that of the oldest origins. */
public final class ExpectedLosses {
    private static final Note NOT_RESTATED = Note.remark(
            "An expected loss ratio that is given is not restated by onLevel. Give onLevel.anchor for that.");

    private final Study study;
    private final Volumes volumes;
    private final BasisAssumptions assumptions;
    private final Outcome<DevelopedLossRatio> developed;
    private final Outcome<OnLevelLossRatio> onLevel;
    private final List<Note> derivedNotes;

    private ExpectedLosses(Study study, Basis basis) {
        this.study = study;
        this.volumes = study.volumes();
        this.assumptions = study.assumptions().on(basis);
        Outcome<Development> development = study.development(basis);
        if (volumes.isRestated()) {
            this.developed = Outcome.declined("The loss ratio is on level.");
            this.onLevel = OnLevelLossRatio.of(study).map(own -> leaning(own, development));
            this.derivedNotes =
                    onLevel.map(own -> notes(own, development)).optional().orElse(List.of());
        } else {
            this.onLevel = Outcome.declined("The loss ratio is not on level.");
            this.developed = development.flatMap(made -> DevelopedLossRatio.of(
                            study.snapshot(), basis, made.pattern(), study.premiums(), study.rules())
                    .map(own -> new DevelopedLossRatio(leaning(own.ratio(), own.origins(), made), own.origins())));
            this.derivedNotes = developed.isMade() ? notes(developed.orThrow(), development.orThrow()) : List.of();
        }
    }

    public static Outcome<ExpectedLosses> of(Study study, Basis basis) {
        return study.volumes().hasAny()
                ? Outcome.of(new ExpectedLosses(study, basis))
                : Outcome.declined(study.volumes().whyAbsent());
    }

    private OnLevelLossRatio leaning(OnLevelLossRatio own, Outcome<Development> development) {
        List<Origin> origins =
                own.averaged().stream().map(OnLevelLossRatio.Row::origin).toList();
        return origins.isEmpty() || !development.isMade()
                ? own
                : new OnLevelLossRatio(leaning(own.ratio(), origins, development.orThrow()), own.averaged());
    }

    private double leaning(double own, List<Origin> origins, Development development) {
        BenchmarkLossRatio prior = BenchmarkLossRatio.of(study, development).orElse(null);
        if (prior == null) {
            return own;
        }
        List<PremiumRow> rows = Outcome.answers(origins, origin -> PremiumRow.of(study, development, origin, 0));
        double usedUp = rows.stream()
                .mapToDouble(row -> row.premium() * row.shareDeveloped())
                .sum();
        double monthly = rows.stream()
                .mapToDouble(row -> row.premium() / row.origin().months())
                .average()
                .orElse(1);
        return prior.blend(own, usedUp, monthly);
    }

    private List<Note> notes(DevelopedLossRatio ratio, Development development) {
        Origin youngest = ratio.origins().get(ratio.origins().size() - 1);
        return Notes.union(development.notesOn(study.snapshot(), youngest), onBenchmark(development));
    }

    private List<Note> notes(OnLevelLossRatio ratio, Outcome<Development> own) {
        List<Note> notes = volumes.sharedNotes();
        if (ratio.averaged().isEmpty()) {
            return notes;
        }
        for (Development development : Outcome.answers(OnLevelLossRatio.bases(study), study::development)) {
            notes = Notes.union(notes, development.notes());
        }
        return own.isMade() ? Notes.union(notes, onBenchmark(own.orThrow())) : notes;
    }

    private List<Note> onBenchmark(Development development) {
        return BenchmarkLossRatio.of(study, development).map(BenchmarkLossRatio::note).stream()
                .toList();
    }

    public Outcome<Double> lossRatio(Origin origin) {
        Double given = given(origin);
        if (given != null) {
            return volumes.isExposure()
                    ? Outcome.declined(
                            "There is no premium for the expected loss ratio to apply to. For exposure, give onLevel.anchor in its place.")
                    : Outcome.of(given);
        }
        return volumes.isRestated()
                ? onLevel.map(today -> today.ratio() * volumes.level(origin).toOwnLevel())
                : developed.map(DevelopedLossRatio::ratio);
    }

    public Outcome<Ultimate> of(Origin origin) {
        return volumes.of(origin)
                .flatMap(volume -> lossRatio(origin).map(ratio -> noted(Ultimate.of(volume * ratio), origin)));
    }

    /** Adds the notes on an origin's premium and loss ratio to an estimate in which they have weight. */
    Ultimate noted(Ultimate estimate, Origin origin) {
        Ultimate noted = estimate.noting(volumes.notes(origin));
        if (given(origin) == null) {
            return noted.restingOn(derivedNotes);
        }
        return volumes.isRestated() ? noted.restingOn(List.of(NOT_RESTATED)) : noted;
    }

    private @Nullable Double given(Origin origin) {
        return assumptions.expectedLossRatios().getOrDefault(origin, assumptions.expectedLossRatio());
    }

    /** The oldest origins' ratio, where it stands in because the assumptions give none. */
    public Optional<DevelopedLossRatio> derived() {
        return assumptions.expectedLossRatio() == null ? developed.optional() : Optional.empty();
    }

    /** The ratio at today's level, where that stands in. */
    Optional<OnLevelLossRatio> onLevel() {
        return assumptions.expectedLossRatio() == null ? onLevel.optional() : Optional.empty();
    }
}
