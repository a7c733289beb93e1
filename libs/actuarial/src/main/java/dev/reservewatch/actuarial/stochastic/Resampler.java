package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.development.Selection;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.random.Well19937c;

/** Draws triangles from the fitted model, and from each one a future for every origin. */
final class Resampler {
    private final OdpFit.Increment[] increments;
    private final double[] deviations;
    private final double[] residuals;
    private final double scale;
    private final double[] modelFactors;
    private final double[] leastDivisors;
    private final RandomDataGenerator random;
    private final double[] latest;
    private final double[] from;
    private final double[] to;
    private final double[] shifts;
    private int heldTrials;

    Resampler(OdpFit fit, double[] residuals, Selection model, double[] leastDivisors, int columns, long seed) {
        this.increments = fit.increments().toArray(OdpFit.Increment[]::new);
        this.deviations = Arrays.stream(increments)
                .mapToDouble(increment -> Math.sqrt(Math.abs(increment.fitted())))
                .toArray();
        this.residuals = residuals;
        this.scale = fit.scale();
        this.leastDivisors = leastDivisors;
        this.modelFactors = IntStream.range(0, model.size())
                .mapToDouble(i -> model.factor(i).orElse(Double.NaN))
                .toArray();
        this.random = RandomDataGenerator.of(new Well19937c(seed));
        this.latest = new double[increments[increments.length - 1].row() + 1];
        this.from = new double[model.size()];
        this.to = new double[model.size()];
        this.shifts = new double[columns + 1];
    }

    /** Makes the next triangle, and notes how far each of its factors lies from the model's. */
    void redraw() {
        Arrays.fill(latest, 0);
        Arrays.fill(from, 0);
        Arrays.fill(to, 0);
        for (int i = 0; i < increments.length; i++) {
            OdpFit.Increment increment = increments[i];
            double before = latest[increment.row()];
            latest[increment.row()] += increment.fitted() + deviations[i] * residuals[random.nextInt(residuals.length)];
            if (increment.column() >= 0) {
                from[increment.column()] += before;
                to[increment.column()] += latest[increment.row()];
            }
        }
        boolean anyHeld = false;
        for (int i = 0; i < Math.min(from.length, shifts.length - 1); i++) {
            boolean held = leastDivisors[i] != 0 && from[i] / leastDivisors[i] < 1;
            double factor = held ? 1 + (to[i] - from[i]) / leastDivisors[i] : to[i] / from[i];
            double shift = factor / modelFactors[i] - 1;
            shifts[i] = Double.isFinite(shift) ? shift : 0;
            anyHeld |= held;
        }
        heldTrials += anyHeld ? 1 : 0;
    }

    /** How many of the triangles so far had a divisor held at its least. */
    int heldTrials() {
        return heldTrials;
    }

    /** One origin's further development: the selected factors, each shifted as the model's was, with process error. */
    double future(int row, Outlook outlook) {
        double losses = latest[row];
        double rises = 0;
        double falls = 0;
        for (Stage stage : outlook.stages()) {
            double next = losses * stage.factor() * (1 + stage.part() * shifts[stage.column()]);
            rises += Math.max(0, next - losses);
            falls += Math.max(0, losses - next);
            losses = next;
        }
        // Gammas of one scale add up to a gamma, so one draw serves for all the periods on each side.
        return gamma(rises) - gamma(falls);
    }

    private double gamma(double mean) {
        double shape = mean / scale;
        return shape > 0 && shape < 1e15 ? random.nextGamma(shape, scale) : mean;
    }
}
