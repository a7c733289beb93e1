package dev.reservewatch.actuarial.study;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method's answer, cohort by cohort.
 *
 * @param stdError of the total
 * @param notes on the total
 * @param working built only when asked for, since most callers want the figures alone
 */
public record Projection(
        Map<Cohort, Outcome<Ultimate>> ultimates,
        @Nullable Double stdError,
        List<String> notes,
        Supplier<Working> working) {

    public Projection {
        ultimates = Collections.unmodifiableMap(new LinkedHashMap<>(ultimates));
        notes = List.copyOf(notes);
    }

    /** Estimates each origin with the function, and takes the given estimate for the prior row if there is one. */
    public static Projection of(
            Snapshot snapshot,
            Supplier<Outcome<Ultimate>> prior,
            Function<Origin, Outcome<Ultimate>> estimate,
            List<String> notes,
            Supplier<Working> working) {
        return of(
                snapshot,
                cohort -> cohort instanceof Origin origin ? estimate.apply(origin) : prior.get(),
                notes,
                working);
    }

    public static Projection of(
            Snapshot snapshot,
            Function<Cohort, Outcome<Ultimate>> estimate,
            List<String> notes,
            Supplier<Working> working) {
        Map<Cohort, Outcome<Ultimate>> ultimates = new LinkedHashMap<>();
        for (Cohort cohort : snapshot.cohorts()) {
            ultimates.put(cohort, estimate.apply(cohort));
        }
        return new Projection(ultimates, null, notes, working);
    }

    public Projection withStdError(double ofTotal) {
        return new Projection(ultimates, ofTotal, notes, working);
    }

    public Outcome<Ultimate> of(Cohort cohort) {
        return requireNonNull(ultimates.get(cohort));
    }
}
