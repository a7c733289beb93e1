package dev.reservewatch.actuarial.incremental;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.incremental.Forecast.Due;
import dev.reservewatch.actuarial.incremental.Increments.Increment;
import dev.reservewatch.actuarial.modelling.LeastSquares;
import dev.reservewatch.actuarial.modelling.PredictionErrors;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.modelling.WithStdErrors;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One of the family in Barnett and Zehnwirth, "Best Estimates for Reserves": the logarithm of an increment is a level for
 * its age plus a trend in calendar time, which may change once. Origins have no levels of their own.
 */
public record CalendarTrend(Basis basis) implements WithStdErrors {
    /** Every pair of future cells has a covariance. */
    private static final int MOST_CELLS_FOR_ERRORS = 1_000;

    /**
     * The working.
     *
     * @param trends the last of which carries on
     * @param medianReserve the sum of the future increments' medians, which understates their mean
     */
    public record Steps(
            Inflation inflation,
            List<Trend> trends,

            @Figure(kind = STATISTIC, label = "Variance of the logarithms")
            double variance,

            @Figure(kind = AMOUNT, label = "Sum of the medians")
            double medianReserve,

            List<Age> ages,
            List<Reserved> origins,
            PredictionErrors errors)
            implements Working {}

    /** The yearly slope of the logarithms from one date. */
    public record Trend(
            LocalDate from,
            @Figure(kind = RATIO, label = "Yearly slope") double slope,
            @Figure(kind = RATIO, label = "Standard error") double stdError) {}

    /** The logarithm of the step to one age, at the first date's prices. */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = STATISTIC, label = "Level") double level) {}

    @Override
    public String name() {
        return basis.label() + "-calendar-trend";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Increments.of(study, basis)
                .flatMap(data -> (data.assumptions().calendarTrend().perVolume()
                                ? data.perVolume()
                                : Outcome.of(data.observed()))
                        .flatMap(cells -> fit(data, cells)));
    }

    private static Outcome<Projection> fit(Increments data, List<Increment> all) {
        // An age at which nothing has ever emerged needs no level.
        List<Integer> ages = all.stream()
                .filter(cell -> cell.amount() != 0)
                .map(Increment::index)
                .distinct()
                .toList();
        List<Increment> cells =
                all.stream().filter(cell -> ages.contains(cell.index())).toList();
        List<Increment> unfit =
                cells.stream().filter(cell -> cell.amount() <= 0).toList();
        if (!unfit.isEmpty()) {
            return Outcome.declined("Every increment must be above zero, and that of "
                    + unfit.get(0).origin() + " to "
                    + data.grid().age(unfit.get(0).index()) + " months is not"
                    + (unfit.size() > 1
                            ? ", nor are " + (unfit.size() - 1) + " more."
                            : ". Exclude "
                                    + (unfit.get(0).index() < data.grid().stride() ? "that origin" : "its link ratio")
                                    + " to go on."));
        }
        if (ages.size() > LeastSquares.MOST_PARAMETERS) {
            return Outcome.declined(LeastSquares.TOO_LARGE);
        }
        Design design = Design.of(data, cells, ages);
        LeastSquares fit = new LeastSquares(design.size());
        cells.forEach(cell -> fit.add(design.row(cell), StrictMath.log(cell.amount()), 1));
        Set<Integer> seen = all.stream().map(Increment::index).collect(toSet());
        return fit.solve()
                .filter(solution -> cells.size() > design.size())
                .map(solution -> Outcome.of(new Model(data, design, solution, cells, seen).project()))
                .orElseGet(() -> Outcome.declined("There are too few increments to measure a trend."));
    }

    /** A column for each age, and then one for each trend, which starts in its month. */
    private record Design(Increments data, List<Integer> ages, List<Integer> starts) {
        static Design of(Increments data, List<Increment> cells, List<Integer> ages) {
            IntSummaryStatistics months = cells.stream()
                    .mapToInt(cell -> data.month(cell.origin(), cell.index()))
                    .summaryStatistics();
            LocalDate change = data.assumptions().calendarTrend().changesAfter();
            boolean inside =
                    change != null && Months.of(change) > months.getMin() && Months.of(change) < months.getMax();
            return new Design(
                    data,
                    ages,
                    inside ? List.of(months.getMin(), Months.of(requireNonNull(change))) : List.of(months.getMin()));
        }

        int size() {
            return ages.size() + starts.size();
        }

        double[] row(Increment cell) {
            return row(cell.index(), data.month(cell.origin(), cell.index()));
        }

        double[] row(int index, int month) {
            double[] row = new double[size()];
            row[ages.indexOf(index)] = 1;
            for (int i = 0; i < starts.size(); i++) {
                int until = i + 1 < starts.size() ? Math.min(month, starts.get(i + 1)) : month;
                row[ages.size() + i] = Math.max(0, until - starts.get(i)) / 12.0;
            }
            return row;
        }
    }

    private static final class Model {
        private final Increments data;
        private final Design design;
        private final LeastSquares.Solution fit;
        private final Set<Integer> seen;
        private final boolean perVolume;
        private final double variance;
        private final double slope;

        Model(Increments data, Design design, LeastSquares.Solution fit, List<Increment> cells, Set<Integer> seen) {
            this.data = data;
            this.design = design;
            this.fit = fit;
            this.seen = seen;
            this.perVolume = data.assumptions().calendarTrend().perVolume();
            double squares = 0;
            for (Increment cell : cells) {
                double residual = StrictMath.log(cell.amount()) - fit.at(design.row(cell));
                squares += residual * residual;
            }
            this.variance = squares / (cells.size() - design.size());
            this.slope = fit.parameter(design.size() - 1);
        }

        /** Future inflation that is given is not an estimate, so the trend's error then stops at the valuation. */
        private int estimatedUntil(Origin origin, int index) {
            int month = data.month(origin, index);
            return data.assumptions().inflation().future() == null
                    ? month
                    : Math.min(month, data.study().snapshot().month());
        }

        private double[] row(Origin origin, int index) {
            return design.row(index, estimatedUntil(origin, index));
        }

        private Outcome<Double> mean(Origin origin, int index) {
            if (!design.ages.contains(index)) {
                return seen.contains(index) ? Outcome.of(0.0) : Outcome.declined(data.whyUnknown(index));
            }
            double years = (data.month(origin, index) - estimatedUntil(origin, index)) / 12.0;
            double mean = StrictMath.exp(fit.at(row(origin, index)) + slope * years) * meanOverMedian(origin, index);
            return perVolume ? data.volumeToProject(origin).map(volume -> volume * mean) : Outcome.of(mean);
        }

        private double meanOverMedian(Origin origin, int index) {
            return StrictMath.exp(variance * (1 + fit.variance(row(origin, index))) / 2);
        }

        Projection project() {
            Forecast forecast = new Forecast(data, this::mean, StrictMath.expm1(slope));
            boolean small = forecast.dues(forecast.estimated()).size() <= MOST_CELLS_FOR_ERRORS;
            PredictionErrors errors =
                    small ? forecast.errors(origins -> variance(expected(forecast, origins))) : PredictionErrors.NONE;
            return forecast.projection(
                            origin -> perVolume ? data.volumeNotes(origin) : List.of(),
                            notes(),
                            errors,
                            () -> steps(forecast, errors))
                    .noting(small ? List.of() : List.of(Note.remark("The triangle is too large for a standard error.")))
                    .noting(Unheeded.byFit(data.assumptions()));
        }

        private static List<Due> expected(Forecast forecast, List<Origin> origins) {
            return forecast.dues(origins).stream()
                    .filter(due -> due.mean() != 0)
                    .toList();
        }

        private List<Note> notes() {
            List<Note> notes =
                    new ArrayList<>(perVolume ? data.study().volumes().sharedNotes() : List.of());
            if (!perVolume) {
                notes.add(Note.guess("Origins are taken to be of one size, so the trend of "
                        + Numbers.percent(StrictMath.expm1(slope))
                        + " a year includes the book's growth. Set calendarTrend.perVolume to take that out."));
            }
            if (design.starts.size() == 1 && data.assumptions().calendarTrend().changesAfter() != null) {
                notes.add(Note.fallback(
                        "The trend is not changed, since there are no increments on one side of that date."));
            }
            if (data.assumptions().inflation().past() != null) {
                notes.add(Inflation.MEASURED);
            }
            return notes;
        }

        /** Of a sum of lognormals, whose logarithms share the errors of the fit. */
        private PredictionErrors.Variance variance(List<Due> dues) {
            List<double[]> rows =
                    dues.stream().map(due -> row(due.origin(), due.index())).toList();
            double process = 0;
            double parameter = 0;
            for (int a = 0; a < dues.size(); a++) {
                double amount = dues.get(a).amount();
                double[] shared = fit.inverseTimes(rows.get(a));
                process += amount
                        * amount
                        * StrictMath.exp(variance * LeastSquares.dot(shared, rows.get(a)))
                        * StrictMath.expm1(variance);
                for (int b = 0; b < dues.size(); b++) {
                    parameter += amount
                            * dues.get(b).amount()
                            * StrictMath.expm1(variance * LeastSquares.dot(shared, rows.get(b)));
                }
            }
            return new PredictionErrors.Variance(process, parameter);
        }

        private Steps steps(Forecast forecast, PredictionErrors errors) {
            return new Steps(
                    forecast.inflation(),
                    IntStream.range(0, design.starts.size())
                            .mapToObj(this::trend)
                            .toList(),
                    variance,
                    expected(forecast, forecast.estimated()).stream()
                            .mapToDouble(due -> due.amount() / meanOverMedian(due.origin(), due.index()))
                            .sum(),
                    IntStream.range(0, design.ages.size())
                            .mapToObj(i -> new Age(data.grid().age(design.ages.get(i)), fit.parameter(i)))
                            .toList(),
                    forecast.reserved(),
                    errors);
        }

        private Trend trend(int i) {
            double[] alone = new double[design.size()];
            alone[design.ages.size() + i] = 1;
            return new Trend(
                    Months.lastDay(design.starts.get(i)), fit.at(alone), Math.sqrt(variance * fit.variance(alone)));
        }
    }
}
