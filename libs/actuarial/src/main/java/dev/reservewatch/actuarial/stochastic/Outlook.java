package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An origin's latest losses and the stages that are left to it. */
record Outlook(Origin origin, int age, double losses, List<Stage> stages, double ultimate) {
    Outlook(Origin origin, int age, double losses, List<Stage> stages) {
        this(
                origin,
                age,
                losses,
                stages,
                stages.isEmpty() ? losses : losses * stages.get(0).toUltimate());
    }

    /** Every origin or none, since the total's error needs them all. */
    static Outcome<List<Outlook>> of(Snapshot snapshot, Development development) {
        Map<Integer, List<Stage>> known = new HashMap<>();
        return Outcome.all(
                snapshot.origins(),
                origin -> snapshot.losses(development.basis(), origin)
                        .flatMap(row -> of(origin, row, development, known))
                        .because(() -> "Origin " + origin + " cannot be modelled."));
    }

    private static Outcome<Outlook> of(
            Origin origin, Series row, Development development, Map<Integer, List<Stage>> known) {
        if (row.latest() < 0) {
            return Outcome.declined("The model has no variance for negative losses.");
        }
        int age = origin.ageAt(row.latestMonth());
        Outcome<List<Stage>> stages = Stage.from(age, development, known);
        if (stages instanceof Outcome.Made<List<Stage>> left) {
            known.put(age, left.value());
            return Outcome.of(new Outlook(origin, age, row.latest(), left.value()));
        }
        return row.latest() == 0
                ? Outcome.of(new Outlook(origin, age, row.latest(), List.of()))
                : Outcome.declined(stages.whyDeclined());
    }

    /** The notes on the total's standard error. */
    static List<Note> notes(Snapshot snapshot, Development development, List<Outlook> outlooks) {
        List<Note> notes = new ArrayList<>();
        if (snapshot.prior().isPresent()) {
            notes.add(Note.remark("The standard error leaves out the prior row."));
        }
        if (outlooks.stream().anyMatch(outlook -> !development.pattern().grid().contains(outlook.age))) {
            notes.add(Note.guess("Between the triangle's ages, variances are scaled by the development that is left."));
        }
        return notes;
    }

    /** One origin's, among those of all the snapshot's origins. */
    static Outlook find(List<Outlook> outlooks, Snapshot snapshot, Origin origin) {
        return outlooks.get(Collections.binarySearch(snapshot.origins(), origin));
    }

    /** A model's figures for this origin, with the notes of the chain ladder beneath them. */
    Ultimate estimate(double amount, double stdError, Development development) {
        return ChainLadder.noted(amount, losses, age, development).withStdError(stdError);
    }

    /** The share of a stage that will have passed in so many years. */
    double passed(Stage stage, int years) {
        return Math.max(0, Math.min(1, (age + 12.0 * years - stage.from()) / stage.months()));
    }

    /** The losses expected at the start of a stage. */
    double lossesAt(Stage stage) {
        return ultimate() / stage.toUltimate();
    }
}
