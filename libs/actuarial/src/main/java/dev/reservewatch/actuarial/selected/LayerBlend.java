package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.layer.Difference;
import dev.reservewatch.actuarial.layer.ElfMethod;
import dev.reservewatch.actuarial.layer.FrequencySeverity;
import dev.reservewatch.actuarial.layer.LayerBf;
import dev.reservewatch.actuarial.layer.LayerDevelopment;
import dev.reservewatch.actuarial.layer.LayerStudy;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.List;

/** Dew and Hedges' conclusion: the Bornhuetter-Ferguson forms while little is reported, and development later. */
final class LayerBlend {
    private static final ReservingMethod LATE = new LayerDevelopment();
    private static final List<ReservingMethod> EARLY =
            List.of(new LayerBf(new ElfMethod()), new LayerBf(new FrequencySeverity()), new LayerBf(new Difference()));

    // The shares reported between which the weight moves from the one to the other.
    private static final double FROM = 0.4;
    private static final double TO = 0.8;

    private LayerBlend() {}

    static Outcome<Decision> choose(Study study, Cohort cohort) {
        return LayerStudy.of(study).flatMap(layer -> blend(layer, cohort));
    }

    private static Outcome<Decision> blend(LayerStudy layer, Cohort cohort) {
        Study study = layer.study();
        Outcome<Ultimate> late = study.estimate(LATE, cohort);
        List<Decision.Share> early = Decision.answers(study, EARLY, cohort);
        if (!late.isMade() && (early.isEmpty() || !study.rules().expectedForEmptyLayers())) {
            return Outcome.declined(late.whyDeclined());
        }
        double weight = early.isEmpty()
                ? 1
                : late.isMade()
                        ? maturity(layer.reported((Origin) cohort).orThrow().share())
                        : 0;
        List<Decision.Share> shares = new ArrayList<>();
        for (Decision.Share share : early) {
            shares.add(share.weighing((1 - weight) / early.size()));
        }
        late.optional().ifPresent(developed -> shares.add(new Decision.Share(LATE.name(), developed, weight)));
        return Outcome.of(Decision.blend(cohort, Choice.Rule.BY_MATURITY, shares));
    }

    private static double maturity(double shareReported) {
        return Math.max(0, Math.min(1, (shareReported - FROM) / (TO - FROM)));
    }
}
