package dev.reservewatch.actuarial.incremental;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.modelling.PredictionErrors;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Adds a model's future increments, and then the tail, to the losses to date. The model gives them as if the past's
 * inflation went on, and any other rate for the future is applied here.
 */
final class Forecast {
    private static final double POINT = 0.01;

    /** An origin's expected increment in the whole step to a grid age. */
    @FunctionalInterface
    interface Model {
        Outcome<Double> mean(Origin origin, int index);
    }

    /**
     * One step that is to come.
     *
     * @param part of the step, which is under 1 if it has begun
     * @param weight what each unit of it adds to the ultimate, with inflation and the tail
     */
    record Due(Origin origin, int index, double part, double mean, double weight) {
        double amount() {
            return part * mean * weight;
        }
    }

    private record Future(Ladder.Way way, List<Due> dues, Reserved reserved) {
        double ultimate() {
            return reserved.losses() + reserved.increments() + reserved.tail();
        }
    }

    private final Increments data;
    private final Model model;
    private final @Nullable Double past;
    private final double future;
    private final Map<Origin, Outcome<Future>> futures = new LinkedHashMap<>();

    /** Where the past's inflation is not known, the future's cannot differ from it. */
    Forecast(Increments data, Model model, @Nullable Double past) {
        this(
                data,
                model,
                past,
                past == null
                        ? 0
                        : requireNonNullElse(data.assumptions().inflation().future(), past));
    }

    private Forecast(Increments data, Model model, @Nullable Double past, double future) {
        this.data = data;
        this.model = model;
        this.past = past;
        this.future = future;
        Snapshot snapshot = data.study().snapshot();
        for (Origin origin : snapshot.origins()) {
            futures.put(origin, snapshot.losses(data.basis(), origin).flatMap(losses -> future(origin, losses)));
        }
    }

    private Outcome<Future> future(Origin origin, Series losses) {
        Ladder.Way way = data.ladder().from(origin.ageAt(losses.latestMonth()));
        return data.ladder()
                .tail(way)
                .flatMap(factor -> future(origin, losses.latest(), way, tailShare(origin, way, factor)));
    }

    private Outcome<Future> future(Origin origin, double losses, Ladder.Way way, double tail) {
        List<Integer> ends = new ArrayList<>(way.between() ? List.of(way.next()) : List.of());
        way.steps().forEach(step -> ends.add(step + data.grid().stride()));
        List<Due> dues = new ArrayList<>();
        double plain = 0;
        double inflated = 0;
        for (int index : ends) {
            Outcome<Double> mean = model.mean(origin, index);
            if (!mean.isMade()) {
                return Outcome.declined(mean.whyDeclined());
            }
            double part = index == way.next() ? data.ladder().partLeft(way) : 1;
            double excess = excess(data.month(origin, index));
            dues.add(new Due(origin, index, part, mean.orThrow(), excess + tail));
            plain += part * mean.orThrow();
            inflated += part * mean.orThrow() * excess;
        }
        return Outcome.of(new Future(way, dues, new Reserved(origin, losses, inflated, (losses + plain) * tail)));
    }

    /** What the tail adds to each unit at the way's end. Its payments feel inflation for as long as they take. */
    private double tailShare(Origin origin, Ladder.Way way, double factor) {
        DevelopmentPattern pattern = data.ladder().development().pattern();
        double share = factor - 1;
        int step = data.grid().step();
        for (int age = way.endAge(); age < pattern.endAge() && inflationChanges(); age += step) {
            share += factor
                    * pattern.shareBetween(age, age + step).orElse(0)
                    * (excess(origin.monthAtAge(age + step)) - 1);
        }
        return share;
    }

    private boolean inflationChanges() {
        return future != requireNonNullElse(past, 0.0);
    }

    /** Prices in that month, over what they would have been had the past's inflation gone on. */
    private double excess(int month) {
        double years = Math.max(0, month - data.study().snapshot().month()) / 12.0;
        return inflationChanges() ? StrictMath.pow((1 + future) / (1 + requireNonNullElse(past, 0.0)), years) : 1;
    }

    private List<Future> made() {
        return Outcome.answers(futures.values(), Function.identity());
    }

    List<Due> dues(List<Origin> origins) {
        return origins.stream()
                .flatMap(origin -> requireNonNull(futures.get(origin)).orThrow().dues.stream())
                .toList();
    }

    List<Reserved> reserved() {
        return made().stream().map(Future::reserved).toList();
    }

    List<Origin> estimated() {
        return reserved().stream().map(Reserved::origin).toList();
    }

    Inflation inflation() {
        double cost = new Forecast(data, model, past, future + POINT).total() - total();
        return new Inflation(past, past == null ? null : future, cost);
    }

    private double total() {
        return made().stream().mapToDouble(Future::ultimate).sum();
    }

    PredictionErrors errors(Function<List<Origin>, PredictionErrors.Variance> variance) {
        return PredictionErrors.of(data.study().snapshot(), estimated(), variance);
    }

    /** The shared notes are on the model, and follow every origin. */
    Projection projection(
            Function<Origin, List<Note>> own, List<Note> shared, PredictionErrors errors, Supplier<Working> working) {
        List<Note> onModel = Notes.union(shared, inflationNotes());
        Projection projection = Projection.of(
                data.study().snapshot(),
                () -> PriorRows.on(data.study(), data.basis()),
                origin -> requireNonNull(futures.get(origin))
                        .map(made -> Ultimate.of(made.ultimate())
                                .noting(made.dues.isEmpty() ? List.of() : own.apply(origin))
                                .restingOn(data.ladder().notes(made.way))
                                .restingOn(onModel)),
                working);
        double tail =
                reserved().stream().mapToDouble(row -> Math.abs(row.tail())).sum();
        return errors.addedTo(
                projection,
                tail
                        / (tail
                                + reserved().stream()
                                        .mapToDouble(row -> Math.abs(row.increments()))
                                        .sum()));
    }

    private List<Note> inflationNotes() {
        if (data.assumptions().inflation().future() == null) {
            return List.of();
        }
        return List.of(Note.remark(
                past == null
                        ? "Future inflation is not applied, since this model does not measure the past's: give inflation.past as well."
                        : "Future inflation is " + Numbers.percent(future) + " a year, against the past's "
                                + Numbers.percent(past) + "."));
    }
}
