package dev.reservewatch.actuarial.selected;

import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Whether the data shows that a cohort's paid losses will come back in part, as they do with salvage and subrogation. */
final class Recoveries {
    private static final int LEAST_FALLS = 3;

    private Recoveries() {}

    /** The evidence, as a sentence. */
    static Optional<String> evidence(Snapshot snapshot, Cohort cohort) {
        Triangle paid = snapshot.triangle(Basis.PAID);
        Series own = paid.find(cohort).orElseThrow();
        if (snapshot.triangle(Basis.REPORTED).latest(cohort).orElse(own.latest()) < own.latest()) {
            return Optional.of("the case reserves are negative.");
        }
        List<Double> later =
                cohort instanceof Origin origin ? afterAge(paid, origin.ageAt(own.latestMonth())) : yearly(own);
        long falls = later.stream().filter(movement -> movement < 0).count();
        long rises = later.stream().filter(movement -> movement > 0).count();
        if (falls < LEAST_FALLS || falls <= rises) {
            return Optional.empty();
        }
        return Optional.of(
                cohort instanceof Origin
                        ? "the paid losses of most older origins fell after this age."
                        : "the paid losses have fallen in most years.");
    }

    /** Each year's older origins' net payments since that age. */
    private static List<Double> afterAge(Triangle paid, int age) {
        Map<Integer, Double> byYear = new TreeMap<>();
        for (Origin older : paid.origins()) {
            paid.atAge(older, age)
                    .ifPresent(then -> byYear.merge(
                            older.firstMonth() / 12, paid.row(older).latest() - then, Double::sum));
        }
        return List.copyOf(byYear.values());
    }

    private static List<Double> yearly(Series row) {
        List<Double> movements = new ArrayList<>();
        for (int month = row.latestMonth(); row.at(month - 12).isPresent(); month -= 12) {
            movements.add(row.at(month).orElseThrow() - row.at(month - 12).orElseThrow());
        }
        return movements;
    }
}
