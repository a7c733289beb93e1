package dev.reservewatch.formats.table;

import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.OriginCalendar;
import dev.reservewatch.formats.BadInputException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows into cells, with the checks that need the whole table. */
final class CellCollector {

    /** A row as stated. Its origin is null for a bare {@code prior}. */
    private record Stated(int row, @Nullable Cohort origin, LocalDate valuation, Map<Measure, BigDecimal> amounts) {
        boolean hasLosses() {
            return amounts.containsKey(Measure.PAID) || amounts.containsKey(Measure.REPORTED);
        }
    }

    private record Placed(int row, Cell cell) {}

    private final Problems problems;
    private final Map<String, List<Stated>> segments = new LinkedHashMap<>();

    CellCollector(Problems problems) {
        this.problems = problems;
    }

    void add(int row, String segment, @Nullable Cohort origin, LocalDate valuation, Map<Measure, BigDecimal> amounts) {
        if (!amounts.isEmpty()) {
            segments.computeIfAbsent(segment, name -> new ArrayList<>())
                    .add(new Stated(row, origin, valuation, amounts));
        }
    }

    Table table() {
        SortedMap<String, List<Cell>> table = new TreeMap<>();
        segments.forEach((segment, rows) -> table.put(segment, merge(place(rows))));
        problems.throwIfAny();
        if (table.isEmpty()) {
            throw new BadInputException("the table holds no amounts");
        }
        return new Table(Collections.unmodifiableSortedMap(table));
    }

    private List<Placed> place(List<Stated> rows) {
        Optional<Origin> first = origins(rows.stream()).findFirst();
        Optional<AllPrior> barePrior = origins(rows.stream().filter(Stated::hasLosses))
                .min(Origin::compareTo)
                .map(AllPrior::before);
        List<Placed> placed = new ArrayList<>(rows.size());
        for (Stated row : rows) {
            Cohort cohort = row.origin() != null ? row.origin() : barePrior.orElse(null);
            if (cohort == null) {
                problems.add(
                        row.row(),
                        "origin",
                        "no other origin here has losses to show where prior ends; name its last year, as in \"2003 & prior\"");
                continue;
            }
            first.flatMap(origin -> OriginCalendar.conflict(origin, cohort))
                    .ifPresent(conflict -> problems.add(row.row(), "origin", conflict));
            try {
                placed.add(new Placed(row.row(), new Cell(cohort, row.valuation(), row.amounts())));
            } catch (IllegalArgumentException e) {
                problems.add(row.row(), "valuation", String.valueOf(e.getMessage()));
            }
        }
        return placed;
    }

    private static Stream<Origin> origins(Stream<Stated> rows) {
        return rows.map(Stated::origin).filter(Origin.class::isInstance).map(Origin.class::cast);
    }

    private List<Cell> merge(List<Placed> placed) {
        placed.sort(Comparator.comparing(Placed::cell, Cell.ORDER));
        List<Cell> cells = new ArrayList<>(placed.size());
        Map<Measure, Integer> statedIn = new EnumMap<>(Measure.class);
        for (Placed next : placed) {
            Cell cell = next.cell();
            if (!cells.isEmpty() && Cell.ORDER.compare(cells.get(cells.size() - 1), cell) == 0) {
                Cell earlier = cells.remove(cells.size() - 1);
                refuseDisagreement(earlier, statedIn, next);
                cell = earlier.restatedBy(cell);
            }
            cells.add(cell);
            next.cell().amounts().keySet().forEach(measure -> statedIn.put(measure, next.row()));
        }
        return Collections.unmodifiableList(cells);
    }

    private void refuseDisagreement(Cell earlier, Map<Measure, Integer> statedIn, Placed next) {
        next.cell()
                .amounts()
                .forEach((measure, amount) -> earlier.amount(measure)
                        .filter(other -> other.compareTo(amount) != 0)
                        .ifPresent(other -> problems.add(
                                next.row(),
                                measure.label(),
                                earlier.origin() + " at " + earlier.valuation() + " is " + amount.toPlainString()
                                        + " here and " + other.toPlainString() + " in row " + statedIn.get(measure))));
    }
}
