package dev.reservewatch.actuarial.incremental;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.incremental.Increments.Increment;
import dev.reservewatch.actuarial.modelling.LeastSquares;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An effect for each origin and each age, on the scale of logarithms, by iteratively reweighted least squares. */
final class GlmFit {
    private static final int MOST_ITERATIONS = 200;
    private static final double SETTLED = 1e-11;

    private final double power;
    private final List<Increment> cells;
    private final Map<Origin, Double> origins = new TreeMap<>();
    private final Map<Integer, Double> ages = new TreeMap<>();

    /** Where each origin and age is among the parameters. The first age that an origin can have is the base. */
    private final Map<Origin, Integer> originPlaces = new HashMap<>();

    private final Map<Integer, Integer> agePlaces = new HashMap<>();
    private LeastSquares.@Nullable Solution solution;

    /** It starts from each age's mean increment, and each origin's size against those. */
    private GlmFit(List<Increment> cells, double power, int stride) {
        this.power = power;
        this.cells = cells;
        cells.stream()
                .collect(groupingBy(Increment::index))
                .forEach((index, column) -> ages.put(index, StrictMath.log(sum(column) / column.size())));
        cells.stream()
                .collect(groupingBy(Increment::origin))
                .forEach((origin, row) -> origins.put(
                        origin,
                        StrictMath.log(sum(row)
                                / row.stream()
                                        .mapToDouble(cell -> ofAge(cell.index()))
                                        .sum())));
        origins.keySet().forEach(origin -> originPlaces.put(origin, size()));
        BitSet based = new BitSet();
        for (int index : ages.keySet()) {
            if (based.get(index % stride)) {
                agePlaces.put(index, size());
            }
            based.set(index % stride);
        }
    }

    /** An origin or an age with nothing but zeros has a mean of zero, and stays out of the fit. */
    static Outcome<GlmFit> of(Increments data) {
        List<Increment> moved =
                data.observed().stream().filter(cell -> cell.amount() != 0).toList();
        Map<Origin, List<Increment>> rows =
                moved.stream().collect(groupingBy(Increment::origin, TreeMap::new, toList()));
        Map<Integer, List<Increment>> columns =
                moved.stream().collect(groupingBy(Increment::index, TreeMap::new, toList()));
        Optional<String> unfit = Stream.concat(
                        columns.keySet().stream()
                                .filter(index -> sum(requireNonNull(columns.get(index))) <= 0)
                                .map(index -> "to " + data.grid().age(index) + " months"),
                        rows.keySet().stream()
                                .filter(origin -> sum(requireNonNull(rows.get(origin))) <= 0)
                                .map(origin -> "of " + origin))
                .findFirst();
        if (unfit.isPresent()) {
            return Outcome.declined(
                    "The model's means are above zero, and the increments " + unfit.get() + " add up to zero or less.");
        }
        if (rows.size() + columns.size() > LeastSquares.MOST_PARAMETERS) {
            return Outcome.declined(LeastSquares.TOO_LARGE);
        }
        GlmFit fit = new GlmFit(
                data.observed().stream()
                        .filter(cell -> rows.containsKey(cell.origin()) && columns.containsKey(cell.index()))
                        .toList(),
                data.assumptions().glm().power(),
                data.grid().stride());
        return fit.settle()
                ? Outcome.of(fit)
                : Outcome.declined(
                        "The model does not converge: the increments are too few, or too many are zero or less.");
    }

    private static double sum(List<Increment> cells) {
        return cells.stream().mapToDouble(Increment::amount).sum();
    }

    private boolean settle() {
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            LeastSquares fit = new LeastSquares(size());
            for (Increment cell : cells) {
                double mean = mean(cell);
                double[] row = new double[size()];
                addToOrigin(row, cell.origin(), 1);
                addToAge(row, cell.index(), 1);
                fit.add(row, (cell.amount() - mean) / mean, StrictMath.pow(mean, 2 - power));
            }
            LeastSquares.Solution step = fit.solve().orElse(null);
            if (step == null) {
                return false;
            }
            double longest = IntStream.range(0, size())
                    .mapToDouble(place -> Math.abs(step.parameter(place)))
                    .max()
                    .orElseThrow();
            // A whole step from a poor start can overshoot by many powers of ten.
            double damping = 1 / Math.max(1, longest);
            originPlaces.forEach(
                    (origin, place) -> origins.merge(origin, damping * step.parameter(place), Double::sum));
            agePlaces.forEach((index, place) -> ages.merge(index, damping * step.parameter(place), Double::sum));
            if (longest < SETTLED) {
                solution = step;
                return true;
            }
        }
        return false;
    }

    int size() {
        return originPlaces.size() + agePlaces.size();
    }

    private double mean(Increment cell) {
        return ofOrigin(cell.origin()) * ofAge(cell.index());
    }

    boolean has(Origin origin) {
        return origins.containsKey(origin);
    }

    double ofOrigin(Origin origin) {
        return StrictMath.exp(origins.getOrDefault(origin, Double.NEGATIVE_INFINITY));
    }

    double ofAge(int index) {
        return StrictMath.exp(ages.getOrDefault(index, Double.NEGATIVE_INFINITY));
    }

    void addToOrigin(double[] gradient, Origin origin, double amount) {
        gradient[requireNonNull(originPlaces.get(origin))] += amount;
    }

    void addToAge(double[] gradient, int index, double amount) {
        Integer place = agePlaces.get(index);
        if (place != null) {
            gradient[place] += amount;
        }
    }

    /** Pearson's, if there are more cells than parameters. */
    OptionalDouble scale() {
        double squares = 0;
        for (Increment cell : cells) {
            double residual = cell.amount() - mean(cell);
            squares += residual * residual / StrictMath.pow(mean(cell), power);
        }
        return cells.size() > size() ? OptionalDouble.of(squares / (cells.size() - size())) : OptionalDouble.empty();
    }

    /** Of an amount with that gradient in the parameters, for a scale of 1. */
    double variance(double[] gradient) {
        return requireNonNull(solution).variance(gradient);
    }
}
