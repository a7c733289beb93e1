package dev.reservewatch.actuarial.assumptions;

import dev.reservewatch.actuarial.triangle.Months;
import dev.reservewatch.actuarial.triangle.Origin;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Link ratios to leave out: those that match every part that is given.
 *
 * @param age where the ratio starts
 * @param valuation the diagonal on which the ratio ends
 */
public record Exclusion(
        @Nullable Origin origin,
        @Nullable Integer age,
        @Nullable LocalDate valuation,
        @Nullable String reason) {

    public Exclusion {
        if (origin == null && age == null && valuation == null) {
            throw new IllegalArgumentException("an exclusion names an origin, an age or a valuation");
        }
        Checks.age("an exclusion", age);
    }

    public boolean matches(Origin of, int from, int step) {
        return (origin == null || origin.equals(of))
                && (age == null || age == from)
                && (valuation == null || Months.of(valuation) == of.monthAtAge(from + step));
    }
}
