package dev.reservewatch.actuarial.triangle;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An amount that was stated once, and then differently. */
public record Restatement(Cohort origin, LocalDate valuation, Measure measure, BigDecimal was, BigDecimal now) {
    /** Both lists are in {@link Cell#ORDER}. An amount that only one of them has is no restatement. */
    public static List<Restatement> between(List<Cell> earlier, List<Cell> later) {
        List<Restatement> changes = new ArrayList<>();
        for (Cell cell : later) {
            int at = Collections.binarySearch(earlier, cell, Cell.ORDER);
            if (at >= 0) {
                cell.amounts()
                        .forEach((measure, now) -> earlier.get(at)
                                .amount(measure)
                                .filter(was -> was.compareTo(now) != 0)
                                .ifPresent(was -> changes.add(
                                        new Restatement(cell.origin(), cell.valuation(), measure, was, now))));
            }
        }
        return changes;
    }
}
