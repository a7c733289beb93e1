package dev.reservewatch.actuarial.incremental;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.incremental.Forecast.Due;
import dev.reservewatch.actuarial.incremental.Increments.Increment;
import dev.reservewatch.actuarial.modelling.PredictionErrors;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.modelling.WithStdErrors;
import dev.reservewatch.actuarial.modelling.YearlyRate;
import dev.reservewatch.actuarial.premium.Volumes;
import dev.reservewatch.actuarial.stochastic.Variances;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The additive method, after Schmidt: at each age, every origin adds the same share of its premium. */
public record Additive(Basis basis) implements WithStdErrors {
    /** The working. */
    public record Steps(Inflation inflation, List<Age> ages, List<Reserved> origins, PredictionErrors errors)
            implements Working {}

    /** The step to one age, at the valuation's prices. */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,

            @Figure(kind = RATIO, label = "Incremental loss ratio")
            double ratio,

            @Figure(kind = AMOUNT, label = "Premium or exposure behind it")
            double volume,

            @Figure(kind = STATISTIC, label = "Variance") @Nullable
            Double variance) {}

    @Override
    public String name() {
        return basis.label() + "-additive";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Increments.of(study, basis)
                .flatMap(data -> data.perVolume().map(ratios -> new Model(data, ratios).project()));
    }

    private static final class Model {
        private final Increments data;
        private final YearlyRate trend;
        private final SortedMap<Integer, Age> ages = new TreeMap<>();

        Model(Increments data, List<Increment> ratios) {
            this.data = data;
            this.trend = YearlyRate.given(
                    requireNonNullElse(data.assumptions().inflation().past(), 0.0));
            ratios.stream()
                    .collect(groupingBy(Increment::index, TreeMap::new, toList()))
                    .forEach((index, column) -> ages.put(index, age(index, latest(index, column))));
        }

        private List<Increment> latest(int index, List<Increment> column) {
            int from = data.grid().age(index) - data.grid().step();
            Integer periods = data.assumptions().development().averagingAt(from).periods();
            return periods == null ? column : column.subList(Math.max(0, column.size() - periods), column.size());
        }

        private Age age(int index, List<Increment> column) {
            ToDoubleFunction<Increment> today =
                    ratio -> ratio.amount() * trend.over(-data.yearsAhead(ratio.origin(), index));
            double volume = 0;
            double losses = 0;
            for (Increment ratio : column) {
                volume += data.volume(ratio.origin());
                losses += data.volume(ratio.origin()) * today.applyAsDouble(ratio);
            }
            double squares = 0;
            for (Increment ratio : column) {
                double gap = today.applyAsDouble(ratio) - losses / volume;
                squares += data.volume(ratio.origin()) * gap * gap;
            }
            return new Age(
                    data.grid().age(index),
                    losses / volume,
                    volume,
                    column.size() > 1 ? Numbers.orNull(squares / (column.size() - 1)) : byMacksRule(index));
        }

        private @Nullable Double byMacksRule(int index) {
            Age last = ages.get(index - data.grid().stride());
            Age before = ages.get(index - 2 * data.grid().stride());
            return last == null || before == null || last.variance == null || before.variance == null
                    ? null
                    : Variances.mackRule(last.variance, before.variance);
        }

        private Outcome<Double> mean(Origin origin, int index) {
            Age age = ages.get(index);
            return age == null
                    ? Outcome.declined(data.whyUnknown(index))
                    : data.volumeToProject(origin)
                            .map(volume -> volume * age.ratio * trend.over(data.yearsAhead(origin, index)));
        }

        Projection project() {
            Forecast forecast = new Forecast(data, this::mean, trend.rate());
            boolean measured = ages.values().stream().allMatch(age -> age.variance != null);
            PredictionErrors errors =
                    measured ? forecast.errors(origins -> variance(forecast.dues(origins))) : PredictionErrors.NONE;
            return forecast.projection(
                            data::volumeNotes,
                            Notes.union(data.study().volumes().sharedNotes(), onTrend()),
                            errors,
                            () -> new Steps(
                                    forecast.inflation(), List.copyOf(ages.values()), forecast.reserved(), errors))
                    .noting(measured ? List.of() : List.of(PredictionErrors.TOO_FEW))
                    .noting(Unheeded.notes(
                            data.assumptions(),
                            Unheeded.HIGH_LOW,
                            Unheeded.AVERAGE,
                            Unheeded.FACTORS,
                            Unheeded.BENCHMARK));
        }

        private List<Note> onTrend() {
            Volumes volumes = data.study().volumes();
            return trend.rate() == 0
                            || (volumes.isExposure()
                                    && data.study().assumptions().onLevel().trend() == 0)
                    ? List.of()
                    : List.of(Note.guess("Past inflation of " + Numbers.percent(trend.rate())
                            + " a year comes on top of any that is in the " + volumes.name()
                            + " or in onLevel.trend. If prices are in those already, it counts twice."));
        }

        /** Origins that have an age to come share the error in its ratio. */
        private PredictionErrors.Variance variance(List<Due> dues) {
            double process = 0;
            double[] exposed = new double[data.ladder().ages()];
            for (Due due : dues) {
                double weight = due.weight() * trend.over(data.yearsAhead(due.origin(), due.index()));
                double volume = due.part() * data.volume(due.origin());
                process += requireNonNull(requireNonNull(ages.get(due.index())).variance) * volume * weight * weight;
                exposed[due.index()] += volume * weight;
            }
            double parameter = 0;
            for (Map.Entry<Integer, Age> age : ages.entrySet()) {
                double volume = exposed[age.getKey()];
                parameter += requireNonNull(age.getValue().variance) * volume * volume / age.getValue().volume;
            }
            return new PredictionErrors.Variance(process, parameter);
        }
    }
}
