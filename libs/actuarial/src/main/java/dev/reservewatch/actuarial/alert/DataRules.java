package dev.reservewatch.actuarial.alert;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** The rules on the data itself. */
final class DataRules {
    private static final Set<Measure> MONEY =
            EnumSet.of(Measure.PAID, Measure.REPORTED, Measure.BOOKED, Measure.PREMIUM);

    private DataRules() {}

    /** A change is material against the amount that it changes. */
    static Optional<Finding> restated(List<Restatement> all, double materiality) {
        List<Restatement> changes =
                all.stream().filter(change -> MONEY.contains(change.measure())).toList();
        if (changes.stream()
                .noneMatch(change ->
                        size(change) >= materiality * change.was().abs().doubleValue())) {
            return Optional.empty();
        }
        Restatement largest = Collections.max(changes, Comparator.comparingDouble(DataRules::size));
        return Optional.of(new Finding(
                Rule.RESTATED,
                "",
                changes.stream().mapToDouble(DataRules::size).sum(),
                "The diagonal at " + largest.valuation() + " was restated: "
                        + largest.measure().label() + " for " + largest.origin() + " went from "
                        + Finding.money(largest.was().doubleValue()) + " to "
                        + Finding.money(largest.now().doubleValue())
                        + (changes.size() == 1 ? "." : ", the largest of " + changes.size() + " changes.")));
    }

    private static double size(Restatement change) {
        return change.now().subtract(change.was()).abs().doubleValue();
    }

    /** Origins that the last diagonal had and this one lacks. One that has reached the triangle's last age may leave. */
    static List<Finding> incomplete(Study study) {
        Snapshot snapshot = study.snapshot();
        LocalDate before = snapshot.valuations().lower(snapshot.valuation());
        SortedSet<Cohort> absent = new TreeSet<>(Cohort.ORDER);
        Set<String> bases = new LinkedHashSet<>();
        for (Basis basis : before == null ? List.<Basis>of() : List.of(Basis.values())) {
            Triangle losses = snapshot.triangle(basis);
            for (Cohort cohort : snapshot.cohorts()) {
                if (losses.find(cohort)
                        .filter(row -> row.latestMonth() == Months.of(requireNonNull(before))
                                && !hasRunItsCourse(cohort, row, losses, snapshot))
                        .isPresent()) {
                    absent.add(cohort);
                    bases.add(basis.label());
                }
            }
        }
        return absent.isEmpty()
                ? List.of()
                : List.of(new Finding(
                        Rule.INCOMPLETE,
                        "",
                        absent.stream()
                                .mapToDouble(cohort -> Math.abs(Stakes.reserve(study, cohort)))
                                .sum(),
                        "The diagonal has no " + String.join(" or ", bases) + " losses for " + absent.first()
                                + (absent.size() > 1 ? " and " + (absent.size() - 1) + " more" : "")
                                + ", which the one at " + before + " had."));
    }

    private static boolean hasRunItsCourse(Cohort cohort, Series row, Triangle losses, Snapshot snapshot) {
        return cohort instanceof Origin origin
                && origin.ageAt(row.latestMonth()) >= 120
                && losses.origins().stream()
                        .allMatch(other ->
                                other.ageAt(losses.row(other).latestMonth()) <= origin.ageAt(row.latestMonth()))
                && snapshot.origins().stream()
                        .anyMatch(other -> losses.atAge(other, other.ageAt(snapshot.month()))
                                .isPresent());
    }
}
