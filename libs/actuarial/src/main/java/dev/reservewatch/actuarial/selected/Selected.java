package dev.reservewatch.actuarial.selected;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Covers;
import dev.reservewatch.actuarial.assumptions.SelectedAssumptions;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.EarnedPart;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** For each origin: an override, or else the first weights that cover it, or else the mechanical blend. */
public final class Selected implements Ranged {
    public static final String NAME = "selected";

    /** The working, by origin. */
    public record Steps(String note, List<Choice> origins, List<Factor> blendFactors) implements Working {}

    /** One age of a pattern that the median's parts follow. The last of a basis is where its tail starts. */
    public record Factor(
            Basis basis,
            @Figure(kind = COUNT, label = "Age in months") int age,

            @Figure(kind = FACTOR, label = "Factor") @Nullable
            Double factor,

            @Figure(kind = FACTOR, label = "Factor to ultimate") @Nullable
            Double toUltimate) {}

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
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        DefaultBlend blend = DefaultBlend.of(study);
        Projection projection = Projection.of(
                study.snapshot(),
                cohort -> decide(study, blend, cohort).map(Decision::ultimate),
                () -> steps(study, blend));
        return Outcome.of(projection.withNotes(unusedOverrides(study)));
    }

    @Override
    public Outcome<Ranges> ranges(Study study, List<Reserve> reserves, Horizon horizon) {
        return SelectedRange.of(study, reserves).map(range -> range.over(horizon));
    }

    /** The factors and tail that the default blend's parts share on a basis. */
    public static Outcome<Development> development(Study study, Basis basis) {
        return DefaultBlend.of(study).development(basis);
    }

    private Steps steps(Study study, DefaultBlend blend) {
        return new Steps(
                BlendAssumptions.describe(study.rules()),
                Outcome.answers(
                        study.snapshot().cohorts(),
                        cohort -> decide(study, blend, cohort).map(Decision::choice)),
                Outcome.answers(List.of(Basis.values()), blend::development).stream()
                        .flatMap(Selected::factors)
                        .toList());
    }

    private static Stream<Factor> factors(Development development) {
        Selection selection = development.selection();
        return IntStream.rangeClosed(0, selection.size())
                .mapToObj(i -> new Factor(
                        development.basis(),
                        selection.grid().age(i),
                        i < selection.size() ? Numbers.orNull(selection.factor(i)) : null,
                        development
                                .pattern()
                                .toUltimate(selection.grid().age(i))
                                .optional()
                                .orElse(null)));
    }

    private Outcome<Decision> decide(Study study, DefaultBlend blend, Cohort cohort) {
        SelectedAssumptions assumptions = study.assumptions().selected();
        for (SelectedAssumptions.Fixed override : assumptions.overrides()) {
            if (override.origin().equals(cohort.label())) {
                return overridden(study, cohort, override);
            }
        }
        for (SelectedAssumptions.Weighting weighting : assumptions.weights()) {
            if (weighting.covers(cohort, study.snapshot().month())) {
                return weighted(study, cohort, weighting);
            }
        }
        return LayerBlend.choose(study, cohort).or(() -> blend.choose(cohort));
    }

    private static List<Note> unusedOverrides(Study study) {
        List<Cohort> cohorts = study.snapshot().cohorts();
        return study.assumptions().selected().overrides().stream()
                .map(SelectedAssumptions.Fixed::origin)
                .filter(origin ->
                        cohorts.stream().noneMatch(cohort -> cohort.label().equals(origin)))
                .map(origin -> Note.remark("The override for " + origin + " is not used: there is no such row."))
                .toList();
    }

    /** The ultimate that an override states for an origin's earned part, if one does. */
    public static Optional<Double> statedAsEarned(Study study, Origin origin) {
        return study.assumptions().selected().overrides().stream()
                .filter(fixed ->
                        fixed.covers() == Covers.EARNED && fixed.origin().equals(origin.label()))
                .findFirst()
                .flatMap(fixed -> stated(study, origin, fixed).optional());
    }

    private static Outcome<Double> stated(Study study, Cohort cohort, SelectedAssumptions.Fixed fixed) {
        return fixed.ultimate() != null
                ? Outcome.of(fixed.ultimate())
                : study.snapshot()
                        .losses(Basis.PAID, cohort)
                        .map(paid -> paid.latest() + requireNonNull(fixed.unpaid()));
    }

    private static Outcome<Decision> overridden(Study study, Cohort cohort, SelectedAssumptions.Fixed fixed) {
        Outcome<Double> ultimate = stated(study, cohort, fixed);
        String said = "Overridden";
        if (cohort instanceof Origin origin
                && origin.lastMonth() > study.snapshot().month()) {
            boolean earned = fixed.covers() == Covers.EARNED;
            said += earned ? " for the earned part" : " for the whole period";
            ultimate = earned ? ultimate.map(amount -> EarnedPart.whole(study, origin, amount)) : ultimate;
        }
        String note = said + ": " + fixed.reason();
        return ultimate.map(
                amount -> Decision.fixed(cohort, Choice.Rule.OVERRIDE, amount).because(Note.Kind.REMARK, note));
    }

    private Outcome<Decision> weighted(Study study, Cohort cohort, SelectedAssumptions.Weighting weighting) {
        double total = Numbers.sum(weighting.methods().values());
        List<Map.Entry<String, Double>> weights = weighting.methods().entrySet().stream()
                .filter(weight -> weight.getValue() > 0)
                .toList();
        return Outcome.all(weights, weight -> share(study, cohort, weight.getKey(), weight.getValue() / total))
                .map(shares -> Decision.blend(cohort, Choice.Rule.WEIGHTS, shares)
                        .because(Note.Kind.REMARK, "Weighted: " + weighting.reason()));
    }

    /** A method that declines is not dropped from the weights, which would change the selection unseen. */
    private Outcome<Decision.Share> share(Study study, Cohort cohort, String name, double weight) {
        return methods.stream()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .map(method -> study.estimate(method, cohort))
                .orElseGet(() -> Outcome.declined("There is no such method."))
                .because(() -> "The weights need " + name + ".")
                .map(estimate -> new Decision.Share(name, estimate, weight));
    }
}
