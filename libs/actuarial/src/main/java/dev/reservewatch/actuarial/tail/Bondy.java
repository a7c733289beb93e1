package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.development.Spans;
import dev.reservewatch.actuarial.triangle.AgeGrid;

/** Bondy's tail: the last year's development, once more. */
final class Bondy {

    private Bondy() {}

    static Outcome<Double> factor(Selection selection, Rules rules) {
        AgeGrid grid = selection.grid();
        int steps = Spans.stepsInYear(grid, rules);
        int first = selection.size() - 1 - (steps - 1) * grid.stride();
        // While an origin is still being earned, its growth is no guide to a tail.
        if (first < 0 || (steps > 1 && grid.age(first) < selection.ratios().originMonths())) {
            return none();
        }
        double factor = 1;
        for (int i = first; i < selection.size(); i += grid.stride()) {
            factor *= selection.factor(i).orElse(Double.NaN);
        }
        return Double.isFinite(factor) ? Outcome.of(factor) : none();
    }

    private static Outcome<Double> none() {
        return Outcome.declined("A Bondy tail repeats the last year's factor, and there is none.");
    }
}
