package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An origin's latest losses and the stages that are left to it. */
record Outlook(Origin origin, int age, double losses, List<Stage> stages) {
    /** Every origin or none, since the total's error needs them all. */
    static Outcome<List<Outlook>> of(Snapshot snapshot, Development development) {
        Map<Integer, List<Stage>> known = new HashMap<>();
        return Outcome.all(
                snapshot.origins(),
                origin -> snapshot.losses(development.basis(), origin)
                        .flatMap(row -> {
                            int age = origin.ageAt(row.latestMonth());
                            if (row.latest() < 0) {
                                return Outcome.<Outlook>declined("The model has no variance for negative losses.");
                            }
                            Outcome<List<Stage>> stages = Stage.from(age, development, known);
                            stages.optional().ifPresent(made -> known.put(age, made));
                            return (row.latest() == 0 ? stages.or(() -> Outcome.of(List.of())) : stages)
                                    .map(left -> new Outlook(origin, age, row.latest(), left));
                        })
                        .because(() -> "Origin " + origin + " cannot be modelled."));
    }

    static List<String> notes(Snapshot snapshot, Development development, List<Outlook> outlooks) {
        List<String> notes = new ArrayList<>(development.notes());
        if (snapshot.prior().isPresent()) {
            notes.add("The standard error leaves out the prior row.");
        }
        if (outlooks.stream().anyMatch(outlook -> !development.pattern().grid().contains(outlook.age))) {
            notes.add("Between the triangle's ages, variances are scaled by the development that is left.");
        }
        return notes;
    }

    double ultimate() {
        return stages.isEmpty() ? losses : losses * stages.get(0).toUltimate();
    }

    /** The losses expected at the start of a stage. */
    double lossesAt(Stage stage) {
        return ultimate() / stage.toUltimate();
    }
}
