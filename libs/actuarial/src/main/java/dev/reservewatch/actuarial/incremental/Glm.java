package dev.reservewatch.actuarial.incremental;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.incremental.Forecast.Due;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.modelling.PredictionErrors;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.modelling.WithStdErrors;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * After England and Verrall, "Stochastic Claims Reserving in General Insurance": an increment's mean is an effect of its
 * origin times one of its age, and its variance is in proportion to a power of that mean. Power 1 is chain ladder.
 */
public record Glm(Basis basis) implements WithStdErrors {
    /** The working. */
    public record Steps(
            @Figure(kind = STATISTIC, label = "Power") double power,

            @Figure(kind = STATISTIC, label = "Scale") @Nullable
            Double scale,

            Inflation inflation,
            List<Age> ages,
            List<Reserved> origins,
            PredictionErrors errors)
            implements Working {}

    /** The step to one age, as a share of all the steps. */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = RATIO, label = "Share") double share) {}

    @Override
    public String name() {
        return basis.label() + "-glm";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Increments.of(study, basis).flatMap(data -> GlmFit.of(data).map(fit -> new Model(data, fit).project()));
    }

    /** A step that an origin has taken, in whole or in part. */
    private record Taken(int index, double part) {}

    /**
     * An origin's effect.
     *
     * @param taken empty if the effect was fitted; or else the steps over which its losses to date were spread
     */
    private record Size(double effect, List<Taken> taken) {}

    private static final class Model {
        private final Increments data;
        private final GlmFit fit;
        private final double power;
        private final Set<Integer> seen;
        private final Map<Origin, Outcome<Size>> sizes = new HashMap<>();

        Model(Increments data, GlmFit fit) {
            this.data = data;
            this.fit = fit;
            this.power = data.assumptions().glm().power();
            this.seen =
                    data.observed().stream().map(Increments.Increment::index).collect(toSet());
        }

        private Outcome<Size> size(Origin origin) {
            return sizes.computeIfAbsent(origin, added -> {
                Series losses = data.study().snapshot().triangle(data.basis()).row(origin);
                Ladder.Way way = data.ladder().from(origin.ageAt(losses.latestMonth()));
                return fit.has(origin) && data.isComplete(origin, way)
                        ? Outcome.of(new Size(fit.ofOrigin(origin), List.of()))
                        : fromLosses(losses.latest(), way);
            });
        }

        /** The fit has not seen all of this origin, so its losses to date are taken over the share that the ages give. */
        private Outcome<Size> fromLosses(double losses, Ladder.Way way) {
            List<Taken> taken = new ArrayList<>();
            double share = 0;
            for (int index = way.next(); index >= 0; index -= data.grid().stride()) {
                if (!seen.contains(index) && losses != 0) {
                    return Outcome.declined(data.whyUnknown(index));
                }
                double part =
                        index == way.next() && way.between() ? 1 - data.ladder().partLeft(way) : 1;
                taken.add(new Taken(index, part));
                share += part * fit.ofAge(index);
            }
            if (losses < 0 || (losses > 0 && share == 0)) {
                return Outcome.declined("The model cannot explain this origin's losses to date.");
            }
            return Outcome.of(new Size(losses == 0 ? 0 : losses / share, taken));
        }

        private Outcome<Double> mean(Origin origin, int index) {
            return seen.contains(index)
                    ? size(origin).map(size -> size.effect * fit.ofAge(index))
                    : Outcome.declined(data.whyUnknown(index));
        }

        Projection project() {
            Forecast forecast = new Forecast(
                    data, this::mean, data.assumptions().inflation().past());
            OptionalDouble scale = fit.scale();
            PredictionErrors errors = scale.isPresent()
                    ? forecast.errors(origins -> variance(forecast, origins, scale.getAsDouble()))
                    : PredictionErrors.NONE;
            return forecast.projection(
                            this::notes,
                            List.of(),
                            errors,
                            () -> new Steps(
                                    power,
                                    Numbers.orNull(scale),
                                    forecast.inflation(),
                                    ages(),
                                    forecast.reserved(),
                                    errors))
                    .noting(scale.isPresent() ? List.of() : List.of(PredictionErrors.TOO_FEW))
                    .noting(Unheeded.byFit(data.assumptions()));
        }

        private List<Note> notes(Origin origin) {
            if (size(origin).orThrow().taken.isEmpty() && data.hasExcluded(origin)) {
                return List.of(Note.remark(
                        "Its size is fitted without its excluded increments, where chain ladder develops them too."));
            }
            return size(origin).orThrow().effect == 0
                    ? List.of(Note.remark("With no " + data.basis().label() + " losses yet, the model gives zero."))
                    : List.of();
        }

        private PredictionErrors.Variance variance(Forecast forecast, List<Origin> origins, double scale) {
            double process = 0;
            double inSizes = 0;
            double[] gradient = new double[fit.size()];
            for (Origin origin : origins) {
                double reserve = 0;
                for (Due due : forecast.dues(List.of(origin))) {
                    process += due.part() * StrictMath.pow(due.mean(), power) * due.weight() * due.weight();
                    fit.addToAge(gradient, due.index(), due.amount());
                    reserve += due.amount();
                }
                inSizes += reserve == 0 ? 0 : addSize(gradient, origin, reserve);
            }
            return new PredictionErrors.Variance(scale * process, scale * (fit.variance(gradient) + inSizes));
        }

        /** Adds how a reserve depends on its origin's effect, and gives the variance of that which is outside the fit. */
        private double addSize(double[] gradient, Origin origin, double reserve) {
            Size size = size(origin).orThrow();
            if (size.taken.isEmpty()) {
                fit.addToOrigin(gradient, origin, reserve);
                return 0;
            }
            double losses =
                    data.study().snapshot().triangle(data.basis()).row(origin).latest();
            double noise = 0;
            for (Taken step : size.taken) {
                double mean = size.effect * fit.ofAge(step.index);
                fit.addToAge(gradient, step.index, -reserve * step.part * mean / losses);
                noise += step.part * StrictMath.pow(mean, power);
            }
            return noise * (reserve / losses) * (reserve / losses);
        }

        private List<Age> ages() {
            double[] totals = new double[data.grid().stride()];
            List<Integer> indices = seen.stream().sorted().toList();
            indices.forEach(index -> totals[index % totals.length] += fit.ofAge(index));
            return indices.stream()
                    .map(index -> new Age(
                            data.grid().age(index),
                            fit.ofAge(index) == 0 ? 0 : fit.ofAge(index) / totals[index % totals.length]))
                    .toList();
        }
    }
}
