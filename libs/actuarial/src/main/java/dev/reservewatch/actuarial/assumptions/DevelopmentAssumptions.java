package dev.reservewatch.actuarial.assumptions;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the factors inside the triangle are chosen.
 *
 * @param periods how many of the latest ratios count, or null for all
 * @param factors choices for single ages, by the age at which the factor starts
 * @param fittedFrom the age from which the fitted curve replaces the averages, or null for none
 * @param toUltimate a supplied pattern, by age; it replaces other choices from its first age on, and its last factor is the tail
 * @param step the months that a factor spans, or null to follow the valuation dates
 * @param tempered whether an average that rests on tiny origins, or breaks with the ages before it, is held back
 */
public record DevelopmentAssumptions(
        Average average,
        @Nullable Integer periods,
        boolean excludeHighLow,
        List<Exclusion> exclude,
        SortedMap<Integer, FactorChoice> factors,
        @Nullable Integer fittedFrom,
        SortedMap<Integer, Double> toUltimate,
        @Nullable Integer step,
        boolean tempered) {
    public static final DevelopmentAssumptions DEFAULT = new DevelopmentAssumptions(
            Average.VOLUME, null, false, List.of(), new TreeMap<>(), null, new TreeMap<>(), null);

    public DevelopmentAssumptions {
        Checks.between("periods", periods, 1, 10_000);
        if (step != null && (step < 1 || 12 % step != 0)) {
            throw new IllegalArgumentException("step must be 1, 2, 3, 4, 6 or 12 months, not " + step);
        }
        exclude = List.copyOf(exclude);
        factors = Checks.sorted(factors);
        factors.keySet().forEach(age -> Checks.age("factors", age));
        Checks.age("fittedFrom", fittedFrom);
        toUltimate = Checks.pattern("toUltimate", toUltimate);
    }

    /** With no tempering. */
    public DevelopmentAssumptions(
            Average average,
            @Nullable Integer periods,
            boolean excludeHighLow,
            List<Exclusion> exclude,
            SortedMap<Integer, FactorChoice> factors,
            @Nullable Integer fittedFrom,
            SortedMap<Integer, Double> toUltimate,
            @Nullable Integer step) {
        this(average, periods, excludeHighLow, exclude, factors, fittedFrom, toUltimate, step, false);
    }

    /** The average at every age that has no choice of its own, and the one to which curves are fitted. */
    public FactorChoice.Averaged averaging() {
        return new FactorChoice.Averaged(average, periods, excludeHighLow);
    }

    /** The choice for the factor from that age, or null where the general average applies. */
    public @Nullable FactorChoice choiceAt(int age) {
        FactorChoice own = factors.get(age);
        return own == null && fittedFrom != null && age >= fittedFrom ? new FactorChoice.Fitted() : own;
    }

    /** The rule that picks the link ratios from that age. */
    public FactorChoice.Averaged averagingAt(int age) {
        return factors.get(age) instanceof FactorChoice.Averaged own ? own : averaging();
    }

    public DevelopmentAssumptions withAveraging(FactorChoice.Averaged rule) {
        return new DevelopmentAssumptions(
                rule.average(),
                rule.periods(),
                rule.excludeHighLow(),
                exclude,
                factors,
                fittedFrom,
                toUltimate,
                step,
                tempered);
    }

    public DevelopmentAssumptions withExclusions(List<Exclusion> exclusions) {
        return new DevelopmentAssumptions(
                average, periods, excludeHighLow, exclusions, factors, fittedFrom, toUltimate, step, tempered);
    }

    public DevelopmentAssumptions withFactors(Map<Integer, FactorChoice> choices) {
        return new DevelopmentAssumptions(
                average,
                periods,
                excludeHighLow,
                exclude,
                new TreeMap<>(choices),
                fittedFrom,
                toUltimate,
                step,
                tempered);
    }

    public DevelopmentAssumptions withPattern(Map<Integer, Double> factorsToUltimate) {
        return new DevelopmentAssumptions(
                average,
                periods,
                excludeHighLow,
                exclude,
                factors,
                fittedFrom,
                new TreeMap<>(factorsToUltimate),
                step,
                tempered);
    }

    public DevelopmentAssumptions withTempering() {
        return new DevelopmentAssumptions(
                average, periods, excludeHighLow, exclude, factors, fittedFrom, toUltimate, step, true);
    }

    public DevelopmentAssumptions withStep(int months) {
        return new DevelopmentAssumptions(
                average, periods, excludeHighLow, exclude, factors, fittedFrom, toUltimate, months, tempered);
    }

    DevelopmentAssumptions withSuppliedFactors() {
        SortedMap<Integer, FactorChoice> choices = new TreeMap<>(factors.headMap(toUltimate.firstKey()));
        List<Map.Entry<Integer, Double>> ages = List.copyOf(toUltimate.entrySet());
        for (int i = 1; i < ages.size(); i++) {
            choices.put(
                    ages.get(i - 1).getKey(),
                    new FactorChoice.Given(
                            ages.get(i - 1).getValue() / ages.get(i).getValue()));
        }
        return ages.size() == 1
                ? withFactors(choices)
                : withFactors(choices)
                        .withStep(ages.get(1).getKey() - ages.get(0).getKey());
    }
}
