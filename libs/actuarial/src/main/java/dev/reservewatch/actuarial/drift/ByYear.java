package dev.reservewatch.actuarial.drift;

import java.math.BigDecimal;

/** Ultimates, or a change in them, for the origins of the current year and for all before. A change in the latter is prior-year development. */
public record ByYear(BigDecimal currentYear, BigDecimal priorYears) {
    public static final ByYear ZERO = new ByYear(BigDecimal.ZERO, BigDecimal.ZERO);

    public BigDecimal total() {
        return currentYear.add(priorYears);
    }

    public ByYear plus(ByYear other) {
        return new ByYear(currentYear.add(other.currentYear), priorYears.add(other.priorYears));
    }

    public ByYear minus(ByYear other) {
        return new ByYear(currentYear.subtract(other.currentYear), priorYears.subtract(other.priorYears));
    }
}
