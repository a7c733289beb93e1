package dev.reservewatch.actuarial.study;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method's answer, cohort by cohort.
 *
 * @param ultimates one for each of the snapshot's cohorts
 * @param stdError of the total
 * @param notes on the total alone; those that should follow a figure belong to its {@link Ultimate}
 * @param working built only when asked for, since most callers want the figures alone
 */
public record Projection(
        List<Cohort> cohorts,
        List<Outcome<Ultimate>> ultimates,
        @Nullable Double stdError,
        List<Note> notes,
        Supplier<Working> working) {

    public Projection {
        cohorts = List.copyOf(cohorts);
        ultimates = List.copyOf(ultimates);
        notes = List.copyOf(notes);
    }

    /** Estimates each origin with the function, and takes the given estimate for the prior row if there is one. */
    public static Projection of(
            Snapshot snapshot,
            Supplier<Outcome<Ultimate>> prior,
            Function<Origin, Outcome<Ultimate>> estimate,
            Supplier<Working> working) {
        return of(snapshot, cohort -> cohort instanceof Origin origin ? estimate.apply(origin) : prior.get(), working);
    }

    public static Projection of(
            Snapshot snapshot, Function<Cohort, Outcome<Ultimate>> estimate, Supplier<Working> working) {
        List<Cohort> cohorts = snapshot.cohorts();
        List<Outcome<Ultimate>> ultimates = new ArrayList<>(cohorts.size());
        for (int i = 0; i < cohorts.size(); i++) {
            ultimates.add(estimate.apply(cohorts.get(i)));
        }
        return new Projection(cohorts, ultimates, null, List.of(), working);
    }

    public Projection withStdError(double ofTotal) {
        return new Projection(cohorts, ultimates, ofTotal, notes, working);
    }

    public Projection withNotes(List<Note> onTotal) {
        return new Projection(cohorts, ultimates, stdError, onTotal, working);
    }

    public Projection noting(List<Note> onTotal) {
        return withNotes(Notes.union(notes, onTotal));
    }

    public Outcome<Ultimate> of(Cohort cohort) {
        return ultimates.get(Collections.binarySearch(cohorts, cohort, Cohort.ORDER));
    }
}
