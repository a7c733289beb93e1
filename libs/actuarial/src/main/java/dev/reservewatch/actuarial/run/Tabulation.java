package dev.reservewatch.actuarial.run;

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
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets a method's ultimates beside the data and totals them. A total never leaves a cohort out. */
final class Tabulation {

    private final Snapshot snapshot;
    private final List<Line> data = new ArrayList<>();
    private final Line totals;

    Tabulation(Snapshot snapshot) {
        this.snapshot = snapshot;
        for (Cohort cohort : snapshot.cohorts()) {
            data.add(new Line(
                    cohort.label(),
                    Numbers.orNull(snapshot.triangle(Basis.PAID).latest(cohort)),
                    Numbers.orNull(snapshot.triangle(Basis.REPORTED).latest(cohort)),
                    null,
                    null,
                    dataNote(cohort)));
        }
        this.totals = new Line(Line.TOTAL, sum(data, Line::paid), sum(data, Line::reported), null, null, totalNote());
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
        lines.add(line(
                totals,
                total != null
                        ? Outcome.of(new Ultimate(total, projection.stdError(), projection.notes()))
                        : Outcome.declined("There is no estimate for "
                                + list(missing.stream().map(Line::origin).toList()) + ". "
                                + missing.get(0).note())));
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
        String note = ultimate.notes().isEmpty()
                ? data.note()
                : (String.join(" ", ultimate.notes()) + " " + data.note()).strip();
        return new Line(data.origin(), data.paid(), data.reported(), ultimate.amount(), error, note);
    }

    private static Line declined(Line data, String reason) {
        return new Line(data.origin(), data.paid(), data.reported(), null, null, reason);
    }

    private static @Nullable Double sum(List<Line> lines, Function<Line, @Nullable Double> figure) {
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

    private String dataNote(Cohort cohort) {
        String note = "";
        for (Basis basis : Basis.values()) {
            Series row = snapshot.triangle(basis).find(cohort).orElse(null);
            if (row != null && row.latestMonth() < snapshot.month()) {
                note += " Its " + basis.label() + " losses were last valued on " + Months.lastDay(row.latestMonth())
                        + ", and stand as of then.";
            }
        }
        if (cohort instanceof Origin origin && origin.lastMonth() > snapshot.month()) {
            note += " The ultimate covers all " + origin.months() + " months of this origin, of which "
                    + origin.ageAt(snapshot.month()) + " have passed.";
        }
        return note.strip();
    }

    private String totalNote() {
        List<Origin> origins = snapshot.origins();
        StringJoiner note = new StringJoiner(" ");
        List<String> withoutLosses = snapshot.triangle(Measure.PREMIUM).origins().stream()
                .filter(origin -> !origins.isEmpty()
                        && origin.compareTo(origins.get(0)) > 0
                        && Collections.binarySearch(origins, origin) < 0)
                .map(Origin::label)
                .toList();
        if (!withoutLosses.isEmpty()) {
            note.add("The total leaves out " + list(withoutLosses)
                    + ", with premium but no losses stated, not even zero.");
        }
        if (!origins.isEmpty() && origins.get(origins.size() - 1).lastMonth() > snapshot.month()) {
            note.add("The total includes the unearned part of " + origins.get(origins.size() - 1) + ".");
        }
        return note.toString();
    }

    private static String list(List<String> origins) {
        return origins.size() <= 3
                ? String.join(", ", origins)
                : String.join(", ", origins.subList(0, 3)) + " and " + (origins.size() - 3) + " more";
    }
}
