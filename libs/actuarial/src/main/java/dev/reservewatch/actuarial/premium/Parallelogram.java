package dev.reservewatch.actuarial.premium;

import dev.reservewatch.actuarial.assumptions.OnLevelAssumptions.Change;
import dev.reservewatch.actuarial.triangle.Months;
import java.time.LocalDate;
import java.util.List;

/**
 * Factors to the latest level, from dated changes. Policies are written evenly, and earn evenly.
 *
 * @param changes in the order of their dates
 * @param term of a policy, in months
 */
public record Parallelogram(List<Change> changes, int term) {
    /** The level after every change, over the average level of what was earned in those months, both included. */
    public double factor(int firstMonth, int lastMonth) {
        double level = 1;
        double average = 1;
        for (Change change : changes) {
            double date = months(change.effective());
            double writtenSince =
                    (earned(lastMonth + 1 - date) - earned(firstMonth - date)) / (lastMonth + 1 - firstMonth);
            average += writtenSince * level * change.change();
            level *= 1 + change.change();
        }
        return level / average;
    }

    /** The months of exposure that policies written since a change have earned, so long after it. */
    private double earned(double since) {
        if (since <= 0) {
            return 0;
        }
        return since < term ? since * since / (2 * term) : since - term / 2.0;
    }

    private static double months(LocalDate date) {
        return Months.of(date) + (date.getDayOfMonth() - 1.0) / date.lengthOfMonth();
    }
}
