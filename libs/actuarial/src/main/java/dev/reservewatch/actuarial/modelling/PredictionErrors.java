package dev.reservewatch.actuarial.modelling;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model's standard errors.
 *
 * @param total absent unless every origin has an estimate
 */
public record PredictionErrors(List<Row> origins, @Nullable Row total) {
    public static final PredictionErrors NONE = new PredictionErrors(List.of(), null);

    public static final Note TOO_FEW = Note.remark("There are too few cells to measure a standard error.");

    private static final double MOST_IN_TAIL = 0.25;

    /** Those of one origin's reserve, or of the total. */
    public record Row(
            String origin,
            @Figure(kind = AMOUNT, label = "Standard error") double stdError,
            @Figure(kind = AMOUNT, label = "Process error") double process,

            @Figure(kind = AMOUNT, label = "Parameter error")
            double parameter) {}

    /** The two variances of a sum of origins. */
    public record Variance(double process, double parameter) {
        private Row row(String label) {
            double shared = Math.max(0, parameter);
            return new Row(label, Math.sqrt(process + shared), Math.sqrt(process), Math.sqrt(shared));
        }
    }

    /** For the origins that have an estimate, singly and together. */
    public static PredictionErrors of(
            Snapshot snapshot, List<Origin> estimated, Function<List<Origin>, Variance> variance) {
        return new PredictionErrors(
                estimated.stream()
                        .map(origin -> variance.apply(List.of(origin)).row(origin.label()))
                        .toList(),
                estimated.size() == snapshot.origins().size()
                        ? variance.apply(estimated).row("total")
                        : null);
    }

    /** The projection with these errors, and a word on what they leave out. The share is of the reserve. */
    public Projection addedTo(Projection projection, double shareInTail) {
        Map<String, Double> byOrigin = origins.stream().collect(toMap(Row::origin, Row::stdError));
        List<Outcome<Ultimate>> ultimates = new ArrayList<>();
        for (Cohort cohort : projection.cohorts()) {
            Double error = byOrigin.get(cohort.label());
            ultimates.add(
                    projection.of(cohort).map(ultimate -> error == null ? ultimate : ultimate.withStdError(error)));
        }
        List<Note> notes = new ArrayList<>(projection.notes());
        if (total != null && shareInTail > MOST_IN_TAIL) {
            notes.add(Note.guess(
                    "The standard error and range are too narrow: " + Numbers.percent(Math.min(1, shareInTail))
                            + " of the reserve comes after the last link ratio, and adds no error."));
        } else if (total != null && shareInTail > 0) {
            notes.add(Note.remark("The standard error takes the tail as known."));
        }
        if (total != null && projection.cohorts().get(0) instanceof AllPrior) {
            notes.add(Note.remark("The standard error leaves out the prior row."));
        }
        return new Projection(
                projection.cohorts(), ultimates, total == null ? null : total.stdError(), notes, projection.working());
    }
}
