package dev.reservewatch.actuarial.wholetriangle;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.WholeTriangleAssumptions;
import java.util.List;

/**
 * Which of an origin's evaluations count, and for how much.
 *
 * @param yearly whether only one in each year counts
 */
record Combination(int count, List<Double> weights, boolean yearly) {
    /** Factors from the latest n diagonals say nothing of evaluations before the last n + 1. */
    static Combination of(BasisAssumptions assumptions, Rules rules) {
        WholeTriangleAssumptions own = assumptions.wholeTriangle();
        Integer periods = assumptions.development().periods();
        if (!own.weights().isEmpty()) {
            return new Combination(own.weights().size(), own.weights(), false);
        }
        return new Combination(
                requireNonNullElse(own.evaluations(), periods == null ? Integer.MAX_VALUE : periods + 1),
                List.of(),
                rules.spansOfTime() && own.evaluations() == null && periods == null);
    }

    /** Where an origin has too few evaluations, the weights of those that it has are scaled up. */
    Outcome<Double> combine(List<Evaluation> all) {
        List<Evaluation> cells = yearly ? Evaluation.yearApart(all) : all;
        double sum = 0;
        double total = 0;
        for (int back = 0; back < Math.min(count, cells.size()); back++) {
            double weight = weights.isEmpty() ? 1 : weights.get(back);
            sum += weight * cells.get(cells.size() - 1 - back).ultimate();
            total += weight;
        }
        return total > 0
                ? Outcome.of(sum / total)
                : Outcome.declined("No evaluation has both a factor to ultimate and a weight.");
    }
}
