package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets a method's ultimates beside the data and totals them. A total never leaves a cohort out. */
final class Tabulation {

    private final Snapshot snapshot;
    private final Function<UnfinishedOrigin, UnfinishedOrigin.Coverage> coverage;
    private final List<Line> data = new ArrayList<>();

    private final List<List<Note>> staleNotes = new ArrayList<>();
    private final Line totals;
    private final TotalNotes totalNotes;

    /** The coverage words the notes on an origin that has not ended. */
    Tabulation(Snapshot snapshot, Function<UnfinishedOrigin, UnfinishedOrigin.Coverage> coverage) {
        this.snapshot = snapshot;
        this.coverage = coverage;
        List<String> labels = new ArrayList<>();
        for (Cohort cohort : snapshot.cohorts()) {
            List<Note> stale = staleNotes(cohort);
            staleNotes.add(stale);
            String label = cohort.label();
            labels.add(cohort instanceof Origin ? label : "the prior row");
            data.add(Line.of(
                    label,
                    Numbers.orNull(snapshot.triangle(Basis.PAID).latest(cohort)),
                    Numbers.orNull(snapshot.triangle(Basis.REPORTED).latest(cohort)),
                    null,
                    null,
                    Notes.union(stale, unfinishedNotes(cohort))));
        }
        this.totals =
                Line.of(Line.TOTAL, sum(data, Line::paid), sum(data, Line::reported), null, null, coverageNotes());
        this.totalNotes = new TotalNotes(labels);
    }

    Indication tabulate(String method, Outcome<Projection> outcome) {
        if (!(outcome instanceof Outcome.Made<Projection> made)) {
            return new Indication(method, List.of(declined(totals, outcome.whyDeclined())));
        }
        Projection projection = made.value();
        List<Line> lines = new ArrayList<>(data.size() + 1);
        for (int i = 0; i < data.size(); i++) {
            lines.add(line(data.get(i), projection.ultimates().get(i)));
        }
        Double total = sum(lines, Line::ultimate);
        List<Line> missing = total != null
                ? List.of()
                : lines.stream().filter(Line::declined).toList();
        if (missing.size() == lines.size()) {
            String reason = lines.isEmpty()
                    ? "There are no losses."
                    : lines.get(lines.size() - 1).note();
            return new Indication(method, List.of(declined(totals, reason)));
        }
        if (total == null) {
            lines.add(declined(
                    totals,
                    "There is no estimate for "
                            + list(missing.stream().map(Line::origin).toList()) + ". "
                            + missing.get(0).note()));
        } else {
            List<Note> notes = Notes.union(totalNotes.gather(projection.ultimates(), staleNotes), projection.notes());
            lines.add(line(totals, Outcome.of(new Ultimate(total, projection.stdError(), notes, List.of()))));
        }
        return new Indication(method, lines);
    }

    private static Line line(Line data, Outcome<Ultimate> outcome) {
        if (!(outcome instanceof Outcome.Made<Ultimate> made)) {
            return declined(data, outcome.whyDeclined());
        }
        Ultimate ultimate = made.value();
        if (!ultimate.isMeaningful()) {
            return declined(data, Ultimate.TOO_LARGE);
        }
        Double error = ultimate.stdError() == null ? null : Numbers.orNull(ultimate.stdError());
        if (ultimate.notes().isEmpty()) {
            return new Line(
                    data.origin(), data.paid(), data.reported(), ultimate.amount(), error, data.note(), data.notes());
        }
        return Line.of(
                data.origin(),
                data.paid(),
                data.reported(),
                ultimate.amount(),
                error,
                Notes.union(ultimate.notes(), data.notes()));
    }

    private static Line declined(Line data, String reason) {
        return Line.of(data.origin(), data.paid(), data.reported(), null, null, List.of(Note.refusal(reason)));
    }

    static @Nullable Double sum(List<Line> lines, Function<Line, @Nullable Double> figure) {
        double sum = 0;
        for (Line line : lines) {
            Double value = figure.apply(line);
            if (value == null) {
                return null;
            }
            sum += value;
        }
        return lines.isEmpty() ? null : sum;
    }

    private List<Note> staleNotes(Cohort cohort) {
        List<Note> notes = List.of();
        for (Basis basis : Basis.values()) {
            Series row = snapshot.triangle(basis).find(cohort).orElse(null);
            if (row != null && row.latestMonth() < snapshot.month()) {
                Note stale = Note.fallback("The " + basis.label() + " losses were last valued on "
                        + Months.lastDay(row.latestMonth()) + ", and stand as of then.");
                notes = Notes.union(notes, List.of(stale));
            }
        }
        return notes;
    }

    /** The total says this in words of its own. */
    private List<Note> unfinishedNotes(Cohort cohort) {
        return cohort instanceof Origin origin
                ? UnfinishedOrigin.of(origin, snapshot.month())
                        .map(unfinished -> List.of(coverage.apply(unfinished).onOrigin()))
                        .orElse(List.of())
                : List.of();
    }

    private List<Note> coverageNotes() {
        List<Origin> origins = snapshot.origins();
        List<Note> notes = new ArrayList<>();
        List<String> withoutLosses = snapshot.triangle(Measure.PREMIUM).origins().stream()
                .filter(origin -> !origins.isEmpty()
                        && origin.compareTo(origins.get(0)) > 0
                        && Collections.binarySearch(origins, origin) < 0)
                .map(Origin::label)
                .toList();
        if (!withoutLosses.isEmpty()) {
            notes.add(Note.remark("The total leaves out " + list(withoutLosses)
                    + ", with premium but no losses stated, not even zero."));
        }
        UnfinishedOrigin.of(snapshot)
                .ifPresent(unfinished -> notes.add(coverage.apply(unfinished).onTotal()));
        return notes;
    }

    private static String list(List<String> origins) {
        return origins.size() <= 3
                ? String.join(", ", origins)
                : String.join(", ", origins.subList(0, 3)) + " and " + (origins.size() - 3) + " more";
    }
}
