package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One step of an origin's way to ultimate, along the selected pattern.
 *
 * @param column the factor whose variance applies; the selection's size stands for the whole tail
 * @param part how much of that factor's development the step holds: under 1 only for a first step from between ages
 * @param from the age at which it starts
 * @param toUltimate from that age
 * @param after the factor to ultimate from its end
 */
record Stage(int column, double part, int from, int months, double toUltimate, double after) {
    double factor() {
        return toUltimate / after;
    }

    /** Origins share their later stages, so it takes those that are known already, by starting age. */
    static Outcome<List<Stage>> from(int age, Development development, Map<Integer, List<Stage>> known) {
        Selection selection = development.selection();
        DevelopmentPattern pattern = development.pattern();
        AgeGrid grid = selection.grid();
        return pattern.toUltimate(age).map(first -> {
            List<Stage> stages = new ArrayList<>(selection.size() + 1);
            double toUltimate = first;
            int from = age;
            while (from < selection.tailAge()) {
                List<Stage> rest = known.get(from);
                if (rest != null) {
                    stages.addAll(rest);
                    return stages;
                }
                int index = grid.index(from);
                int to = grid.contains(from) ? from + grid.step() : grid.age(index + 1);
                double after = pattern.toUltimate(to).optional().orElse(toUltimate);
                int column = Math.max(0, index);
                double part = grid.contains(from)
                        ? 1
                        : part(
                                toUltimate / after,
                                selection.factor(column).orElse(1),
                                (double) (to - from) / grid.step());
                stages.add(new Stage(column, part, from, to - from, toUltimate, after));
                from = to;
                toUltimate = after;
            }
            if (toUltimate != 1) {
                double whole =
                        pattern.toUltimate(selection.tailAge()).optional().orElse(1.0);
                stages.add(new Stage(
                        selection.size(), part(toUltimate, whole, 1), from, pattern.endAge() - from, toUltimate, 1));
            }
            return stages;
        });
    }

    private static double part(double factor, double whole, double otherwise) {
        double part = factor == whole ? 1 : StrictMath.log(factor) / StrictMath.log(whole);
        return whole != 1 && part > 0 && Double.isFinite(part) ? part : otherwise;
    }
}
