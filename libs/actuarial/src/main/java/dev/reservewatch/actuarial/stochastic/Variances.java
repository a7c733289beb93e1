package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.FactorChoice;
import dev.reservewatch.actuarial.assumptions.MackAssumptions;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.development.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/** Mack's two variances for each factor: of one origin's development, and of the factor's estimate. */
public final class Variances {
    private final Selection selection;
    private final double[] process;
    private final double[] volumes;
    private final int[] counts;
    private final int[] powers;

    private Variances(Selection selection, DevelopmentAssumptions assumptions) {
        this.selection = selection;
        this.process = new double[selection.size()];
        this.volumes = new double[selection.size()];
        this.counts = new int[selection.size()];
        this.powers = new int[selection.size()];
        for (int i = 0; i < selection.size(); i++) {
            LinkColumn column = selection.ratios().columns().get(i);
            FactorChoice.Averaged rule = assumptions.averagingAt(column.age());
            powers[i] = switch (rule.average()) {
                case VOLUME -> 1;
                case REGRESSION -> 2;
                case SIMPLE, GEOMETRIC -> 0;
            };
            measure(
                    i,
                    column.used(rule, assumptions.exclude()),
                    selection.ratios().average(i, rule, assumptions.exclude()).orElse(1));
        }
    }

    public static Outcome<Variances> of(Selection selection, BasisAssumptions assumptions) {
        Variances variances = new Variances(selection, assumptions.development());
        if (Arrays.stream(variances.counts).allMatch(count -> count < 2)) {
            return Outcome.declined("A variance needs two link ratios from positive losses at some age.");
        }
        variances.fill(assumptions.mack().lastSigma());
        return Outcome.of(variances);
    }

    /** The model's weights must be positive, so a link from zero or less leaves both the sum and the count. */
    private void measure(int i, List<Link> links, double mean) {
        double squares = 0;
        for (Link link : links) {
            if (link.from() > 0) {
                double weight = weight(i, link.from());
                double gap = link.to() / link.from() - mean;
                squares += weight * gap * gap;
                volumes[i] += weight;
                counts[i]++;
            }
        }
        process[i] = counts[i] > 1 ? squares / (counts[i] - 1) : Double.NaN;
    }

    private void fill(MackAssumptions.LastSigma rule) {
        SimpleRegression trend =
                rule == MackAssumptions.LastSigma.LOG_LINEAR ? trend(i -> process[i]) : new SimpleRegression();
        double firstVariance =
                Arrays.stream(process).filter(Double::isFinite).findFirst().orElseThrow();
        double volume =
                Arrays.stream(volumes).filter(sum -> sum > 0).findFirst().orElseThrow();
        for (int i = 0; i < process.length; i++) {
            if (counts[i] < 2) {
                process[i] = trend.getN() >= 2
                        ? StrictMath.exp(trend.predict(i))
                        : i < 2 ? firstVariance : mackRule(process[i - 1], process[i - 2]);
            }
            volume = volumes[i] > 0 ? volumes[i] : volume;
            volumes[i] = volume;
        }
    }

    /** For a step that has too few ratios, from the variances one and two steps earlier. */
    public static double mackRule(double last, double before) {
        return before == 0 ? 0 : Math.min(last * last / before, Math.min(last, before));
    }

    private SimpleRegression trend(IntToDoubleFunction value) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < process.length; i++) {
            double y = value.applyAsDouble(i);
            if (y > 0) {
                line.addData(i, StrictMath.log(y));
            }
        }
        return line;
    }

    /** Mack's advice: the tail is as uncertain as an ordinary factor of its size. This finds the age of such a factor. */
    double tailPosition(double tail) {
        SimpleRegression line = trend(i -> selection.factor(i).orElse(1) - 1);
        return tail != 1 && line.getSlope() < 0
                ? Math.max(0, (StrictMath.log(Math.abs(tail - 1)) - line.getIntercept()) / line.getSlope())
                : Double.NaN;
    }

    /** One of the two variances at a position, by its trend over the ages; the last one where there is no trend. */
    double at(double position, IntToDoubleFunction variance) {
        double predicted = StrictMath.exp(trend(variance).predict(position));
        double largest =
                IntStream.range(0, process.length).mapToDouble(variance).max().orElseThrow();
        return Double.isFinite(predicted) ? Math.min(largest, predicted) : variance.applyAsDouble(process.length - 1);
    }

    public double process(int i) {
        return process[i];
    }

    double parameter(int i) {
        return process[i] / volumes[i];
    }

    double volume(int i) {
        return volumes[i];
    }

    int count(int i) {
        return counts[i];
    }

    /** What a link from those losses weighs in the average. */
    double weight(int i, double losses) {
        return powers[i] == 0 ? 1 : powers[i] == 1 ? losses : losses * losses;
    }

    /** What the variance of the next losses is in proportion to. */
    double spread(int i, double losses) {
        return powers[i] == 0 ? losses * losses : powers[i] == 1 ? losses : 1;
    }
}
