package dev.reservewatch.actuarial.selected;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** For each origin: an override, or else the first weights that cover it, or else the mechanical blend. */
public final class Selected implements ReservingMethod {
    public static final String NAME = "selected";

    /** The working, by origin. */
    public record Steps(String note, List<Choice> origins) implements Working {}

    private final List<ReservingMethod> methods;

    /** The methods are those that weights may name. */
    public Selected(List<ReservingMethod> methods) {
        this.methods = List.copyOf(methods);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        DefaultBlend blend = new DefaultBlend(study);
        List<Cohort> cohorts = study.snapshot().cohorts();
        Function<Cohort, Outcome<Choice>> choose = cohort -> overridden(study, cohort)
                .or(() -> weighted(study, cohort))
                .orElseGet(() -> LayerBlend.choose(study, cohort).or(() -> blend.choose(cohort)));
        List<String> unused = study.assumptions().selected().overrides().stream()
                .map(SelectedAssumptions.Fixed::origin)
                .filter(origin ->
                        cohorts.stream().noneMatch(cohort -> cohort.label().equals(origin)))
                .map(origin -> "The override for " + origin + " is not used: there is no such row.")
                .toList();
        return Outcome.of(Projection.of(
                study.snapshot(),
                cohort -> choose.apply(cohort)
                        .map(choice -> Ultimate.of(choice.ultimate()).withNote(choice.note())),
                unused,
                () -> new Steps(DefaultBlend.NOTE, Outcome.answers(cohorts, choose))));
    }

    private static Optional<Outcome<Choice>> overridden(Study study, Cohort cohort) {
        return study.assumptions().selected().overrides().stream()
                .filter(fixed -> fixed.origin().equals(cohort.label()))
                .findFirst()
                .map(fixed -> {
                    Outcome<Double> ultimate = fixed.ultimate() != null
                            ? Outcome.of(fixed.ultimate())
                            : study.snapshot()
                                    .losses(Basis.PAID, cohort)
                                    .map(paid -> paid.latest() + requireNonNull(fixed.unpaid()));
                    return ultimate.map(amount -> new Choice(
                            cohort.label(), Choice.Rule.OVERRIDE, List.of(), amount, "Overridden: " + fixed.reason()));
                });
    }

    private Optional<Outcome<Choice>> weighted(Study study, Cohort cohort) {
        return study.assumptions().selected().weights().stream()
                .filter(weighting -> weighting.covers(cohort, study.snapshot().month()))
                .findFirst()
                .map(weighting -> {
                    double total = Numbers.sum(weighting.methods().values());
                    List<Map.Entry<String, Double>> weights = weighting.methods().entrySet().stream()
                            .filter(weight -> weight.getValue() > 0)
                            .toList();
                    return Outcome.all(
                                    weights,
                                    weight -> ultimate(study, weight.getKey(), cohort)
                                            .map(amount -> new Choice.Part(
                                                    weight.getKey(), amount, weight.getValue() / total)))
                            .map(parts ->
                                    Choice.of(cohort, Choice.Rule.WEIGHTS, parts, "Weighted: " + weighting.reason()));
                });
    }

    /** A method that declines is not dropped from the weights, which would change the selection unseen. */
    private Outcome<Double> ultimate(Study study, String name, Cohort cohort) {
        return methods.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .map(method -> study.ultimate(method, cohort))
                .orElseGet(() -> Outcome.declined("There is no such method."))
                .because(() -> "The weights need " + name + ".");
    }
}
