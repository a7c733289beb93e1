package dev.reservewatch.actuarial.assumptions;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the tail is chosen.
 *
 * @param years how far the tail runs
 * @param factor the whole tail, for the constant method
 * @param bounds the least and the most that a booked, Bondy or {@code auto} tail may be, or empty
 * @param fitFrom the first age whose factor enters the curve's fit
 * @param exclude ages whose factors are left out of the fit
 * @param factors values that replace the curve's in the tail, by starting age
 * @param weighedYears how far {@code auto} runs where it weighs several curves, since a slow one is not spent in twenty
 */
public record TailAssumptions(
        TailMethod method,
        int years,
        @Nullable Double factor,
        List<Double> bounds,
        int fitFrom,
        List<Integer> exclude,
        SortedMap<Integer, Double> factors,
        int weighedYears) {
    public static final TailAssumptions DEFAULT =
            new TailAssumptions(TailMethod.AUTO, 20, null, List.of(), 1, List.of(), new TreeMap<>(), 50);

    public TailAssumptions {
        Checks.between("years", years, 1, 100);
        Checks.between("weighedYears", weighedYears, 1, 100);
        Checks.factor("factor", factor);
        if (method == TailMethod.CONSTANT && factor == null) {
            throw new IllegalArgumentException("a constant tail needs its factor");
        }
        bounds = List.copyOf(bounds);
        bounds.forEach(bound -> Checks.factor("a bound", bound));
        if (!bounds.isEmpty() && (bounds.size() != 2 || bounds.get(0) > bounds.get(1))) {
            throw new IllegalArgumentException("bounds are two factors, the lesser first");
        }
        Checks.age("fitFrom", fitFrom);
        exclude = List.copyOf(exclude);
        exclude.forEach(age -> Checks.age("exclude", age));
        factors = Checks.sorted(factors);
        factors.forEach((age, value) -> {
            Checks.age("factors", age);
            Checks.factor("a factor", value);
        });
    }

    /** Every tail runs for those years. */
    public TailAssumptions(
            TailMethod method,
            int years,
            @Nullable Double factor,
            List<Double> bounds,
            int fitFrom,
            List<Integer> exclude,
            SortedMap<Integer, Double> factors) {
        this(method, years, factor, bounds, fitFrom, exclude, factors, years);
    }

    public static TailAssumptions of(TailMethod method) {
        return new TailAssumptions(
                method, DEFAULT.years, null, List.of(), 1, List.of(), DEFAULT.factors, DEFAULT.weighedYears);
    }

    public static TailAssumptions constant(double factor) {
        return new TailAssumptions(
                TailMethod.CONSTANT,
                DEFAULT.years,
                factor,
                List.of(),
                1,
                List.of(),
                DEFAULT.factors,
                DEFAULT.weighedYears);
    }

    public TailAssumptions withYears(int length) {
        return new TailAssumptions(method, length, factor, bounds, fitFrom, exclude, factors);
    }

    public TailAssumptions withBounds(double least, double most) {
        return new TailAssumptions(
                method, years, factor, List.of(least, most), fitFrom, exclude, factors, weighedYears);
    }

    public double bounded(double tail) {
        return bounds.isEmpty() ? tail : Math.max(bounds.get(0), Math.min(bounds.get(1), tail));
    }
}
