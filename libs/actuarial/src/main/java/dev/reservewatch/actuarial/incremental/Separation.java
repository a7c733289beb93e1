package dev.reservewatch.actuarial.incremental;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.InflationAssumptions;
import dev.reservewatch.actuarial.incremental.Increments.Increment;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.PooledTrend;
import dev.reservewatch.actuarial.modelling.PredictionErrors;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.modelling.YearlyRate;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * After Taylor, "Separation of Inflation and Other Effects from the Distribution of Non-Life Insurance Claim Delays":
 * an increment, for each unit of volume, is a share for its age times a level for its calendar period.
 */
public record Separation(Basis basis) implements FurtherMethod {
    private static final int MOST_SWEEPS = 5_000;
    private static final double SETTLED = 1e-13;

    /** The working. */
    public record Steps(Inflation inflation, List<Share> shares, List<Level> levels, List<Reserved> origins)
            implements Working {}

    /** Of the step to one age. */
    public record Share(
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = RATIO, label = "Share") double share) {}

    /** Of the period that ends on one date. */
    public record Level(
            LocalDate periodEnd,
            @Figure(kind = FACTOR, label = "Level") double level) {}

    @Override
    public String name() {
        return basis.label() + "-separation";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Increments.of(study, basis)
                .flatMap(data -> data.perVolume().flatMap(ratios -> new Model(data, ratios).project()));
    }

    private static final class Model {
        private final Increments data;
        private final List<Increment> ratios;
        private final int[] months;
        private final int[] columns;
        private final int[] diagonals;
        private double[] shares;
        private double[] levels;

        /** Where origins are longer than a step, only periods a whole origin apart have the same ages, and compare. */
        private final int cycle;

        Model(Increments data, List<Increment> ratios) {
            this.data = data;
            this.ratios = ratios;
            int[] ends = ratios.stream()
                    .mapToInt(ratio -> data.month(ratio.origin(), ratio.index()))
                    .toArray();
            this.months = Arrays.stream(ends).distinct().sorted().toArray();
            this.columns = ratios.stream().mapToInt(Increment::index).toArray();
            this.diagonals = Arrays.stream(ends)
                    .map(end -> Arrays.binarySearch(months, end))
                    .toArray();
            this.shares = new double[data.ladder().ages()];
            this.levels = new double[months.length];
            this.cycle = Math.max(data.grid().step(), ratios.get(0).origin().months());
        }

        /**
         * Makes the fitted sums of every column and diagonal equal to the actual ones. On a whole triangle that is what
         * Taylor's recursion does, and going back and forth also serves one with holes.
         */
        private boolean separate() {
            Arrays.fill(levels, 1);
            for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
                double[] before = levels;
                shares = balance(columns, shares.length, diagonals, levels);
                levels = balance(diagonals, levels.length, columns, shares);
                if (IntStream.range(0, levels.length)
                        .allMatch(t -> Math.abs(levels[t] - before[t]) <= SETTLED * Math.abs(levels[t]))) {
                    double total =
                            Arrays.stream(shares).filter(Double::isFinite).sum()
                                    / data.grid().stride();
                    shares = Arrays.stream(shares).map(share -> share / total).toArray();
                    levels = Arrays.stream(levels).map(level -> level * total).toArray();
                    return total > 0;
                }
            }
            return false;
        }

        /** Each line's sum, over that of the effects which cross it. A line with no cell is NaN. */
        private double[] balance(int[] lines, int size, int[] crossing, double[] effects) {
            double[] sums = new double[size];
            double[] crossed = new double[size];
            Arrays.fill(sums, Double.NaN);
            for (int i = 0; i < lines.length; i++) {
                sums[lines[i]] = (Double.isNaN(sums[lines[i]]) ? 0 : sums[lines[i]])
                        + ratios.get(i).amount();
                crossed[lines[i]] += effects[crossing[i]];
            }
            Arrays.setAll(sums, line -> sums[line] == 0 ? 0 : sums[line] / crossed[line]);
            return sums;
        }

        Outcome<Projection> project() {
            if (!separate()) {
                return Outcome.declined(
                        "The increments do not separate into shares by age and levels by calendar period.");
            }
            InflationAssumptions given = data.assumptions().inflation();
            YearlyRate past = YearlyRate.measured(trend(), "The growth of the calendar levels", "inflation.future");
            Forecast forecast = new Forecast(data, (origin, index) -> mean(origin, index, past), past.rate());
            return Outcome.of(forecast.projection(
                            data::volumeNotes,
                            Notes.union(
                                    data.study().volumes().sharedNotes(),
                                    given.future() == null ? past.notes() : List.of()),
                            PredictionErrors.NONE,
                            () -> steps(forecast))
                    .noting(Unheeded.byFit(data.assumptions()))
                    .noting(given.past() == null ? List.of() : List.of(Inflation.MEASURED)));
        }

        private Optional<PooledTrend> trend() {
            Map<Integer, List<PooledTrend.Point>> byPhase = new TreeMap<>();
            for (int t = 0; t < months.length; t++) {
                if (levels[t] > 0) {
                    byPhase.computeIfAbsent(months[t] % cycle, added -> new ArrayList<>())
                            .add(new PooledTrend.Point((months[t] - months[0]) / 12.0, StrictMath.log(levels[t]), 1));
                }
            }
            return PooledTrend.of(byPhase.values());
        }

        private Outcome<Double> mean(Origin origin, int index, YearlyRate past) {
            int month = data.month(origin, index);
            int latest = months.length - 1;
            while (latest >= 0 && (months[latest] > month || (month - months[latest]) % cycle != 0)) {
                latest--;
            }
            if (latest < 0 || Double.isNaN(shares[index])) {
                return Outcome.declined(data.whyUnknown(index));
            }
            if (!(levels[latest] > 0)) {
                return Outcome.declined("The level of the period to " + Months.lastDay(months[latest])
                        + " is not above zero, so it cannot be carried forward.");
            }
            double ratio = shares[index] * levels[latest] * past.over((month - months[latest]) / 12.0);
            return data.volumeToProject(origin).map(volume -> volume * ratio);
        }

        private Steps steps(Forecast forecast) {
            return new Steps(
                    forecast.inflation(),
                    IntStream.range(0, shares.length)
                            .filter(k -> Double.isFinite(shares[k]))
                            .mapToObj(k -> new Share(data.grid().age(k), shares[k]))
                            .toList(),
                    IntStream.range(0, months.length)
                            .mapToObj(t -> new Level(Months.lastDay(months[t]), levels[t]))
                            .toList(),
                    forecast.reserved());
        }
    }
}
