package dev.reservewatch.actuarial.tail;

import dev.reservewatch.actuarial.development.DecayCurve;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** A tail laid out period by period, which the prior row and the future payments both need. */
public final class TailFactors {
    private TailFactors() {}

    /** The curve for so many years, with the user's values in place of its own. */
    public static DevelopmentPattern alongCurve(
            Selection selection, DecayCurve curve, int years, Map<Integer, Double> overrides) {
        AgeGrid grid = selection.grid();
        double[] factors = new double[years * 12 / grid.spacing()];
        for (int i = 0; i < factors.length; i++) {
            int age = grid.age(selection.size() + i);
            Double override = overrides.get(age);
            factors[i] = override != null ? override : curve.factor(grid.period(age));
        }
        return selection.withTail(factors);
    }

    /** A pattern's tail over so many years: cut short, or running on without development. */
    public static DevelopmentPattern lasting(Selection selection, DevelopmentPattern pattern, int years) {
        AgeGrid grid = selection.grid();
        double[] factors = new double[years * 12 / grid.spacing()];
        Arrays.setAll(
                factors, i -> pattern.factor(grid.age(selection.size() + i)).orElse(1));
        return selection.withTail(factors);
    }

    /** A tail from what the losses have reached at each age, on any scale. */
    public static DevelopmentPattern reaching(Selection selection, IntToDoubleFunction reached, int endAge) {
        AgeGrid grid = selection.grid();
        double[] factors =
                new double[Math.max(0, (endAge - selection.tailAge() + grid.spacing() - 1) / grid.spacing())];
        double[] losses = new double[factors.length + grid.stride()];
        Arrays.setAll(losses, i -> reached.applyAsDouble(selection.tailAge() + i * grid.spacing()));
        Arrays.setAll(factors, i -> losses[i + grid.stride()] / losses[i]);
        return selection.withTail(factors);
    }

    /** A tail known only in total. */
    static DevelopmentPattern halving(Selection selection, double total, int years) {
        double[] factors = DevelopmentPattern.halving(selection.grid(), total, years);
        return selection.withTail(factors).totalling(selection.size(), total);
    }
}
