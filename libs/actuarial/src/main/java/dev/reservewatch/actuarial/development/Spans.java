package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Origin;

/** Turns the years in which defaults are stated into a book's own origins and factors. */
public final class Spans {

    private Spans() {}

    /** How many origins like this one make up so many years. The earlier rule took each origin for a year. */
    public static int origins(int years, Origin origin, Rules rules) {
        return rules.spansOfTime() ? years * 12 / origin.months() : years;
    }

    /** How many successive factors make up a year. The earlier rule took each factor for a year's. */
    public static int stepsInYear(AgeGrid grid, Rules rules) {
        return rules.spansOfTime() ? 12 / grid.step() : 1;
    }
}
