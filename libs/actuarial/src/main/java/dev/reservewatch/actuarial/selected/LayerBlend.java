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
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.stream.Stream;

/** Dew and Hedges' conclusion: the Bornhuetter-Ferguson forms while little is reported, and development later. */
final class LayerBlend {
    private static final List<ReservingMethod> EARLY =
            List.of(new LayerBf(new ElfMethod()), new LayerBf(new FrequencySeverity()), new LayerBf(new Difference()));

    // The shares reported between which the weight moves from the one to the other.
    private static final double FROM = 0.4;
    private static final double TO = 0.8;

    private LayerBlend() {}

    static Outcome<Choice> choose(Study study, Cohort cohort) {
        LayerDevelopment development = new LayerDevelopment();
        return LayerStudy.of(study)
                .flatMap(layer -> study.ultimate(development, cohort).map(developed -> {
                    List<Choice.Part> early = Outcome.answers(
                            EARLY,
                            method -> study.ultimate(method, cohort)
                                    .map(amount -> new Choice.Part(method.name(), amount, 0)));
                    double weight = early.isEmpty()
                            ? 1
                            : Math.max(
                                    0,
                                    Math.min(
                                            1,
                                            (layer.reported((Origin) cohort)
                                                                    .orThrow()
                                                                    .share()
                                                            - FROM)
                                                    / (TO - FROM)));
                    return Choice.of(
                            cohort,
                            Choice.Rule.BY_MATURITY,
                            Stream.concat(
                                            early.stream()
                                                    .map(part -> new Choice.Part(
                                                            part.method(),
                                                            part.ultimate(),
                                                            (1 - weight) / early.size())),
                                            Stream.of(new Choice.Part(development.name(), developed, weight)))
                                    .toList(),
                            "");
                }));
    }
}
