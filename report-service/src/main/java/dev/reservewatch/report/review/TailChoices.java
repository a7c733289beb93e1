package dev.reservewatch.report.review;

import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.prior.Comparison;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.formats.Labels;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tails that one basis could have, as its charts draw them.
 *
 * @param ages at which factors start: the triangle's last few, and then the tail's first
 * @param observed the triangle's own factor at each
 * @param periods the ends of those in which the prior row's movement is known; none without such a row
 * @param actual that row's movement in each
 */
public record TailChoices(
        List<Integer> ages,
        List<@Nullable Double> observed,
        List<LocalDate> periods,
        List<Double> actual,
        Curve selected,
        List<Curve> candidates) {
    private static final int MONTHS_BEFORE = 36;
    private static final int MONTHS_AFTER = 96;

    /**
     * One tail.
     *
     * @param setting its method, as the assumptions spell it
     * @param factors at each age, from the tail's first
     * @param backCast its estimate of the prior row's movement in each period
     * @param miss of all those together, as a share of the actual movement
     */
    public record Curve(
            String label,
            String setting,
            @Nullable Double factor,
            List<@Nullable Double> factors,
            List<@Nullable Double> backCast,
            @Nullable Double miss) {}

    public static Optional<TailChoices> of(Study study, Basis basis) {
        return study.development(basis).optional().map(selected -> of(study, selected));
    }

    private static TailChoices of(Study study, Development selected) {
        Selection selection = selected.selection();
        int start = selection.tailAge();
        int spacing = selection.grid().spacing();
        int before = Math.min(selection.size(), MONTHS_BEFORE / spacing);
        List<Integer> ages = IntStream.range(-before, MONTHS_AFTER / spacing)
                .mapToObj(step -> start + step * spacing)
                .toList();
        List<@Nullable Double> observed = new ArrayList<>();
        IntStream.range(selection.size() - before, selection.size())
                .forEach(index -> observed.add(Numbers.orNull(selection.factor(index))));
        List<Comparison.Movement> movements =
                comparison(selected).map(Comparison::movements).orElse(List.of());
        List<LocalDate> periods =
                movements.stream().map(Comparison.Movement::valuation).toList();
        return new TailChoices(
                ages,
                observed,
                periods,
                movements.stream().map(Comparison.Movement::actual).toList(),
                curve(selected.tail().method(), selected, ages, periods),
                Stream.of(TailMethod.values())
                        .filter(method -> method != TailMethod.CONSTANT)
                        .flatMap(
                                method -> under(study, selected.basis(), method)
                                        .map(made -> curve(method, made, ages, periods))
                                        .stream())
                        .toList());
    }

    private static Optional<Development> under(Study study, Basis basis, TailMethod method) {
        BasisAssumptions own = study.assumptions().on(basis);
        TailAssumptions given = own.tail();
        TailAssumptions tail = new TailAssumptions(
                method,
                given.years(),
                null,
                List.of(),
                given.fitFrom(),
                given.exclude(),
                new TreeMap<>(),
                given.weighedYears());
        Study other =
                tail.equals(given) ? study : study.under(study.assumptions().with(basis, own.withTail(tail)));
        return other.development(basis).optional();
    }

    private static Optional<Comparison> comparison(Development development) {
        return development.backCast().map(Comparison::of).optional();
    }

    private static Curve curve(TailMethod method, Development made, List<Integer> ages, List<LocalDate> periods) {
        int start = made.selection().tailAge();
        List<@Nullable Double> factors = new ArrayList<>();
        ages.forEach(age ->
                factors.add(age < start ? null : Numbers.orNull(made.pattern().factor(age))));
        Optional<Comparison> comparison = comparison(made);
        Map<LocalDate, Double> estimated = comparison.stream()
                .flatMap(all -> all.movements().stream())
                .collect(toMap(Comparison.Movement::valuation, Comparison.Movement::estimated));
        List<@Nullable Double> backCast = new ArrayList<>();
        periods.forEach(period -> backCast.add(estimated.get(period)));
        return new Curve(
                Labels.words(method),
                Labels.of(method),
                made.pattern().toUltimate(start).optional().orElse(null),
                factors,
                backCast,
                comparison.map(Comparison::cumulativePercent).orElse(null));
    }
}
