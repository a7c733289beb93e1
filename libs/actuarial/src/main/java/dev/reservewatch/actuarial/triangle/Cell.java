package dev.reservewatch.actuarial.triangle;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What was stated for one cohort at one month end. A measure that is absent is unknown, not zero. */
public record Cell(Cohort origin, LocalDate valuation, Map<Measure, BigDecimal> amounts) {

    /** By cohort, then by date. Two cells that compare equal describe the same place in a triangle. */
    public static final Comparator<Cell> ORDER =
            Comparator.comparing(Cell::origin, Cohort.ORDER).thenComparing(Cell::valuation);

    public Cell {
        if (valuation.getDayOfMonth() != valuation.lengthOfMonth()) {
            throw new IllegalArgumentException("a valuation is the last day of a month, and " + valuation + " is not");
        }
        int earliest = origin instanceof Origin period ? period.firstMonth() : origin.lastMonth();
        if (Months.of(valuation) < earliest) {
            throw new IllegalArgumentException("valuation " + valuation + " is too early for origin " + origin);
        }
        Map<Measure, BigDecimal> copy = new EnumMap<>(Measure.class);
        amounts.forEach((measure, amount) -> copy.put(measure, canonical(amount)));
        amounts = Collections.unmodifiableMap(copy);
    }

    public static Cell of(Cohort origin, LocalDate valuation, Measure measure, BigDecimal amount) {
        return new Cell(origin, valuation, Map.of(measure, amount));
    }

    public Optional<BigDecimal> amount(Measure measure) {
        return Optional.ofNullable(amounts.get(measure));
    }

    public boolean hasLosses() {
        return amounts.containsKey(Measure.PAID) || amounts.containsKey(Measure.REPORTED);
    }

    /** This cell with the later one's amounts, keeping the measures on which that one is silent. */
    public Cell restatedBy(Cell later) {
        Map<Measure, BigDecimal> merged = new HashMap<>(amounts);
        merged.putAll(later.amounts);
        return new Cell(origin, valuation, merged);
    }

    // 100 and 100.00 are one amount: resending a file saved with other decimals restates nothing.
    private static BigDecimal canonical(BigDecimal amount) {
        if (amount.scale() == 0) {
            return amount;
        }
        BigDecimal stripped = amount.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
