package dev.reservewatch.actuarial.development;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.OptionalDouble;

/** How losses, or any other quantity, develop to ultimate, at any age in months. */
public final class DevelopmentPattern {
    private final AgeGrid grid;
    private final int originMonths;

    // Inside this class only, NaN is an unknown factor and infinity an age with no losses yet.
    private final double[] factors;
    private final double[] toUltimate;

    DevelopmentPattern(AgeGrid grid, int originMonths, double[] factors) {
        this(grid, originMonths, factors, factors.length, 1);
    }

    private DevelopmentPattern(AgeGrid grid, int originMonths, double[] factors, int tailIndex, double tail) {
        this.grid = grid;
        this.originMonths = originMonths;
        this.factors = factors;
        this.toUltimate = new double[factors.length];
        for (int i = factors.length - 1; i >= 0; i--) {
            if (i >= tailIndex && i < tailIndex + grid.stride()) {
                toUltimate[i] = tail;
            } else {
                toUltimate[i] = factors[i] > 0 ? factors[i] * atIndex(i + grid.stride()) : Double.NaN;
            }
        }
    }

    /** A pattern with one factor for each grid age, from the first. */
    public static DevelopmentPattern of(AgeGrid grid, int originMonths, double[] factors) {
        return new DevelopmentPattern(grid, originMonths, factors.clone());
    }

    /** The factors of a tail that runs off as Bondy's does: half of what remains, in logarithms, each year. */
    public static double[] halving(AgeGrid grid, double total, int years) {
        double[] factors = new double[years * 12 / grid.spacing()];
        double decay = StrictMath.pow(0.5, grid.step() / 12.0);
        double logarithm = StrictMath.log(total) * (1 - decay) / (1 - StrictMath.pow(0.5, years));
        for (int i = 0; i < factors.length; i++) {
            factors[i] = StrictMath.exp(logarithm);
            if ((i + 1) % grid.stride() == 0) {
                logarithm *= decay;
            }
        }
        return factors;
    }

    /** The same, with a tail that is the given total to the last bit, which its factors multiply to only within rounding. */
    public DevelopmentPattern totalling(int tailIndex, double tail) {
        return new DevelopmentPattern(grid, originMonths, factors, tailIndex, tail);
    }

    public AgeGrid grid() {
        return grid;
    }

    /** The age from which there is no more development. */
    public int endAge() {
        return grid.age(factors.length);
    }

    /** The factor over one step from a grid age. */
    public OptionalDouble factor(int age) {
        int index = grid.index(age);
        return Numbers.finite(index < factors.length ? factors[index] : 1);
    }

    /** The cumulative factor from that age to ultimate. */
    public Outcome<Double> toUltimate(int age) {
        int index = grid.index(age);
        double factor = index >= 0 && grid.age(index) == age ? atIndex(index) : 1 / share(age);
        return Double.isFinite(factor) ? Outcome.of(factor) : Outcome.declined(whyUnknown(age));
    }

    /** An origin's latest losses taken to ultimate. Zero stays zero whatever the factors are. */
    public Outcome<Double> develop(Origin origin, Series losses) {
        return losses.latest() == 0
                ? Outcome.of(0.0)
                : toUltimate(origin.ageAt(losses.latestMonth())).map(factor -> losses.latest() * factor);
    }

    /** The share of the whole origin's ultimate that has emerged by that age. */
    public Outcome<Double> shareDeveloped(int age) {
        double share = share(age);
        return Double.isFinite(share) ? Outcome.of(share) : Outcome.declined(whyUnknown(age));
    }

    /** The share of ultimate that emerges between two ages. */
    public OptionalDouble shareBetween(int from, int to) {
        return Numbers.finite(share(to) - share(from));
    }

    /** An origin's losses at a month between two of its cells, or before the first, along this pattern. */
    public OptionalDouble interpolate(Origin origin, Series losses, int month) {
        int next = 0;
        while (next < losses.size() && losses.month(next) < month) {
            next++;
        }
        if (next == losses.size()) {
            return OptionalDouble.empty();
        }
        int from = next == 0 ? 0 : origin.ageAt(losses.month(next - 1));
        int to = origin.ageAt(losses.month(next));
        int age = Math.max(0, origin.ageAt(month));
        double before = next == 0 ? 0 : losses.amount(next - 1);
        double part = (share(age) - share(from)) / (share(to) - share(from));
        return OptionalDouble.of(before
                + (losses.amount(next) - before)
                        * (part >= 0 && part <= 1 ? part : (double) (age - from) / (to - from)));
    }

    private double share(int age) {
        if (age <= 0) {
            return 0;
        }
        int index = grid.index(age);
        if (index >= 0 && grid.age(index) == age) {
            return 1 / atIndex(index);
        }
        double next = 1 / atIndex(index + 1);
        if (index < 0) {
            return Interpolation.beforeFirstAge(age, grid.firstAge(), next, originMonths);
        }
        double previous = 1 / atIndex(index);

        double fraction = (double) (age - grid.age(index)) / grid.spacing();
        return Interpolation.between(previous, next, fraction, grid.age(index) >= originMonths);
    }

    private double atIndex(int index) {
        return index < toUltimate.length ? toUltimate[index] : 1;
    }

    private String whyUnknown(int age) {
        for (int i = Math.max(0, grid.index(age)); i < factors.length; i++) {
            String factor = "factor from " + grid.age(i) + " to " + (grid.age(i) + grid.step()) + " months";
            if (!Double.isFinite(factors[i])) {
                return "There is no " + factor + ": no link ratio there starts from anything but zero.";
            }
            if (factors[i] <= 0) {
                return "The " + factor + " is " + Numbers.rounded(factors[i], 3)
                        + ", and only one above zero can project.";
            }
        }
        return "The factors from " + age + " months multiply to more than can be stated.";
    }
}
