package dev.reservewatch.actuarial.counts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.modelling.PooledTrend;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** The cells that have paid losses and both counts, at whatever ages they were valued. */
final class ClaimHistory {
    private final List<ClaimCell> cells;
    private final Map<Origin, List<ClaimCell>> rows;
    private final SortedMap<Integer, List<ClaimCell>> columns;

    private ClaimHistory(List<ClaimCell> cells) {
        this.cells = cells;
        this.rows = cells.stream().collect(groupingBy(ClaimCell::origin));
        this.columns = cells.stream().collect(groupingBy(ClaimCell::age, TreeMap::new, toList()));
    }

    static Outcome<ClaimHistory> of(Snapshot snapshot) {
        List<ClaimCell> cells = new ArrayList<>();
        for (Origin origin : snapshot.triangle(Measure.CLOSED_COUNT).origins()) {
            Series closed = snapshot.triangle(Measure.CLOSED_COUNT).row(origin);
            for (int i = 0; i < closed.size(); i++) {
                int age = origin.ageAt(closed.month(i));
                ToDoubleFunction<Measure> at =
                        measure -> snapshot.triangle(measure).atAge(origin, age).orElse(Double.NaN);
                cells.add(new ClaimCell(
                        origin,
                        age,
                        at.applyAsDouble(Measure.PAID),
                        at.applyAsDouble(Measure.REPORTED),
                        at.applyAsDouble(Measure.REPORTED_COUNT),
                        closed.amount(i)));
            }
        }
        cells.removeIf(cell -> Double.isNaN(cell.paid() + cell.claims()));
        return cells.stream().anyMatch(cell -> cell.month() == snapshot.month())
                ? Outcome.of(new ClaimHistory(cells))
                : Outcome.declined("The method needs paid losses, with reported and closed claim counts"
                        + (cells.isEmpty() ? "." : " at this valuation."));
    }

    /** By origin and then by age. */
    List<ClaimCell> cells() {
        return cells;
    }

    List<ClaimCell> row(Origin origin) {
        return rows.getOrDefault(origin, List.of());
    }

    /** By age, each with the oldest origin first. */
    SortedMap<Integer, List<ClaimCell>> columns() {
        return columns;
    }

    /** The newest origin's cell at that age, which in a whole triangle is on the latest diagonal. */
    ClaimCell latestAt(int age) {
        List<ClaimCell> column = requireNonNull(columns.get(age));
        return column.get(column.size() - 1);
    }

    /** With every cell restated, but those that set the level or that an origin is projected from. */
    ClaimHistory restated(UnaryOperator<ClaimCell> restate) {
        return new ClaimHistory(cells.stream()
                .map(cell -> isPast(cell) ? restate.apply(cell) : cell)
                .toList());
    }

    boolean isPast(ClaimCell cell) {
        List<ClaimCell> row = row(cell.origin());
        return !latestAt(cell.age()).origin().equals(cell.origin())
                && row.get(row.size() - 1).age() != cell.age();
    }

    /** A point for each cell with a finite value and a weight, by age. Time is in years from the first origin. */
    SortedMap<Integer, List<PooledTrend.Point>> points(
            ToDoubleFunction<ClaimCell> value, ToDoubleFunction<ClaimCell> weight) {
        SortedMap<Integer, List<PooledTrend.Point>> points = new TreeMap<>();
        columns.forEach((age, column) -> points.put(
                age,
                column.stream()
                        .map(cell -> new PooledTrend.Point(
                                years(cell), value.applyAsDouble(cell), weight.applyAsDouble(cell)))
                        .filter(point -> Double.isFinite(point.value() + point.weight()) && point.weight() > 0)
                        .toList()));
        return points;
    }

    double years(ClaimCell cell) {
        return cell.origin().yearsAfter(cells.get(0).origin());
    }
}
