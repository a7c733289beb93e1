package dev.reservewatch.formats.reading.review;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Restatement;
import dev.reservewatch.formats.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Things in new data that are possible, but more often a mistake. */
public final class DataChecks {
    /** Real losses seldom grow a hundredfold in a step, and a change to or from thousands does more. */
    private static final double UNITS = 200;

    private DataChecks() {}

    /** Warnings about the stated cells, seen together with those already held. */
    public static List<String> of(String segment, List<Cell> held, List<Cell> stated) {
        List<Cell> all = held.isEmpty()
                ? stated
                : Experience.of(Stream.concat(held.stream(), stated.stream()).toList())
                        .cells();
        Set<LocalDate> dates = stated.stream().map(Cell::valuation).collect(toSet());
        return Stream.of(
                        negativeCase(all, dates),
                        jump(all, dates),
                        missingOrigins(all, dates),
                        restatedUnits(held, stated))
                .flatMap(Optional::stream)
                .map(warning -> "In " + Problem.quote(segment) + ", " + warning + ".")
                .toList();
    }

    private static Optional<String> negativeCase(List<Cell> cells, Set<LocalDate> dates) {
        List<Cell> negative = cells.stream()
                .filter(cell -> dates.contains(cell.valuation())
                        && cell.amount(Measure.REPORTED)
                                        .flatMap(reported ->
                                                cell.amount(Measure.PAID).map(reported::compareTo))
                                        .orElse(0)
                                < 0)
                .toList();
        return negative.stream()
                .findFirst()
                .map(cell -> "case reserves are negative for " + cell.origin() + " at " + cell.valuation()
                        + (negative.size() > 1 ? " and in " + (negative.size() - 1) + " more cells" : ""));
    }

    /** Compares each diagonal with the one before, over the origins that both have, leaving out those still young. */
    private static Optional<String> jump(List<Cell> cells, Set<LocalDate> dates) {
        for (Measure measure : List.of(Measure.PAID, Measure.REPORTED, Measure.BOOKED, Measure.PREMIUM)) {
            SortedMap<LocalDate, double[]> sums = new TreeMap<>();
            for (int i = 1; i < cells.size(); i++) {
                Cell before = cells.get(i - 1);
                Cell cell = cells.get(i);
                BigDecimal from = before.amounts().get(measure);
                BigDecimal to = cell.amounts().get(measure);
                if (from != null
                        && to != null
                        && cell.origin() instanceof Origin
                        && before.origin().equals(cell.origin())
                        && (dates.contains(cell.valuation()) || dates.contains(before.valuation()))) {
                    double[] sum = sums.computeIfAbsent(cell.valuation(), date -> new double[2]);
                    sum[0] += from.doubleValue();
                    sum[1] += to.doubleValue();
                }
            }
            for (Map.Entry<LocalDate, double[]> sum : sums.entrySet()) {
                if (differsInUnits(sum.getValue()[0], sum.getValue()[1])) {
                    return Optional.of(measure.label() + " jumps at " + sum.getKey()
                            + times(sum.getValue()[0], sum.getValue()[1]));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> restatedUnits(List<Cell> held, List<Cell> stated) {
        List<Restatement> changes = held.isEmpty() ? List.of() : Restatement.between(held, stated);
        double was = changes.stream()
                .mapToDouble(change -> change.was().abs().doubleValue())
                .sum();
        double now = changes.stream()
                .mapToDouble(change -> change.now().abs().doubleValue())
                .sum();
        return differsInUnits(was, now)
                ? Optional.of("the restated amounts change" + times(was, now))
                : Optional.empty();
    }

    private static boolean differsInUnits(double from, double to) {
        return from > 0 && to > 0 && Math.max(to / from, from / to) > UNITS;
    }

    private static String times(double from, double to) {
        return " by a factor of " + Numbers.rounded(Math.max(to / from, from / to), 0)
                + ", which looks like a change of units";
    }

    /** Origins absent from the latest diagonal that lie between two that are on it, or were on the one before. */
    private static Optional<String> missingOrigins(List<Cell> cells, Set<LocalDate> dates) {
        NavigableMap<LocalDate, NavigableSet<Origin>> diagonals = new TreeMap<>();
        cells.stream()
                .filter(cell -> cell.hasLosses() && cell.origin() instanceof Origin)
                .forEach(cell -> diagonals
                        .computeIfAbsent(cell.valuation(), date -> new TreeSet<>())
                        .add((Origin) cell.origin()));
        if (diagonals.isEmpty() || !dates.contains(diagonals.lastKey())) {
            return Optional.empty();
        }
        NavigableSet<Origin> latest = diagonals.lastEntry().getValue();
        Origin newest = diagonals.values().stream()
                .map(NavigableSet::last)
                .max(Origin::compareTo)
                .orElseThrow();
        List<String> missing = Stream.iterate(
                        latest.first(), origin -> origin.compareTo(newest) <= 0, origin -> origin.plus(1))
                .filter(origin -> !latest.contains(origin))
                .map(Origin::label)
                .toList();
        return missing.stream()
                .findFirst()
                .map(first -> "origin " + first
                        + (missing.size() > 1 ? " and " + (missing.size() - 1) + " more have" : " has")
                        + " no losses at " + diagonals.lastKey());
    }
}
