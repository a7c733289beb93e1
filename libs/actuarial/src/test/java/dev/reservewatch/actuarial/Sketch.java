package dev.reservewatch.actuarial;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A small segment written as text: {@code "2010: 100 150 _ 170"} is an origin with a hole at its third age. */
public final class Sketch {
    private final List<Cell> cells = new ArrayList<>();
    private int firstAge = 12;
    private int step = 12;

    public static Sketch ages(int first, int step) {
        Sketch sketch = new Sketch();
        sketch.firstAge = first;
        sketch.step = step;
        return sketch;
    }

    public static Sketch paid(String... rows) {
        return new Sketch().rows(Measure.PAID, rows);
    }

    public Sketch rows(Measure measure, String... rows) {
        for (String row : rows) {
            Origin origin = Origin.parse(row.split(": ")[0]);
            String[] amounts = row.split(": ")[1].split(" +");
            for (int i = 0; i < amounts.length; i++) {
                if (!amounts[i].equals("_")) {
                    LocalDate date = Months.lastDay(origin.monthAtAge(firstAge + i * step));
                    cells.add(Cell.of(origin, date, measure, new BigDecimal(amounts[i])));
                }
            }
        }
        return this;
    }

    public Sketch cell(String cohort, String valuation, Measure measure, double amount) {
        cells.add(Cell.of(Cohort.parse(cohort), LocalDate.parse(valuation), measure, BigDecimal.valueOf(amount)));
        return this;
    }

    /** The same premium for every origin so far, stated on each of its diagonals. */
    public Sketch premium(double amount) {
        for (Cell cell : List.copyOf(cells)) {
            if (cell.origin() instanceof Origin) {
                cells.add(Cell.of(cell.origin(), cell.valuation(), Measure.PREMIUM, BigDecimal.valueOf(amount)));
            }
        }
        return this;
    }

    public Experience experience() {
        return Experience.of(cells);
    }

    /** The latest valuation, with no tail. */
    public Run run() {
        return run(noTail());
    }

    public Run run(BasisAssumptions assumptions) {
        return run(Assumptions.of(assumptions));
    }

    public Run run(Assumptions assumptions) {
        return Run.of(experience(), experience().valuations().last(), assumptions);
    }

    public Indication chainLadder() {
        return run().indication("paid-chain-ladder");
    }

    public static BasisAssumptions noTail() {
        return BasisAssumptions.DEFAULT.withTail(TailAssumptions.of(TailMethod.NONE));
    }
}
