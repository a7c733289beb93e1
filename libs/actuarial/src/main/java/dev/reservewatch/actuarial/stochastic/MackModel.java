package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.study.Development;
import java.util.List;
import java.util.stream.IntStream;

/** The sums of Mack's formula, column by column. The tail is one more column. */
final class MackModel {
    private final Development development;
    private final Variances variances;
    private final BasisAssumptions assumptions;
    private final List<Outlook> outlooks;
    private final int tail;
    private final double[] process;
    private final double[] parameter;
    private final double[] factors;

    MackModel(Development development, Variances variances, BasisAssumptions assumptions, List<Outlook> outlooks) {
        Selection selection = development.selection();
        this.development = development;
        this.variances = variances;
        this.assumptions = assumptions;
        this.outlooks = outlooks;
        this.tail = selection.size();
        this.process = new double[tail + 1];
        this.parameter = new double[tail + 1];
        this.factors = new double[tail + 1];
        for (int i = 0; i < tail; i++) {
            process[i] = variances.process(i);
            parameter[i] = variances.parameter(i);
            factors[i] = selection.factor(i).orElse(1);
        }
        factors[tail] =
                development.pattern().toUltimate(selection.tailAge()).optional().orElse(1.0);
        if (factors[tail] != 1) {
            double position = variances.tailPosition(factors[tail]);
            Double sigma = assumptions.mack().tailSigma();
            Double error = assumptions.mack().tailError();
            process[tail] = sigma != null ? sigma * sigma : variances.at(position, variances::process);
            parameter[tail] = error != null ? error * error : variances.at(position, variances::parameter);
        }
    }

    double stdError(Outlook outlook) {
        return Math.sqrt(processVariance(outlook) + parameterVariance(List.of(outlook)));
    }

    double totalStdError() {
        return Math.sqrt(processVariance(outlooks) + parameterVariance(outlooks));
    }

    private double processVariance(List<Outlook> of) {
        double sum = 0;
        for (Outlook outlook : of) {
            sum += processVariance(outlook);
        }
        return sum;
    }

    private double processVariance(Outlook outlook) {
        double sum = 0;
        for (Stage stage : outlook.stages()) {
            sum += processVariance(outlook, stage);
        }
        return sum;
    }

    double processVariance(Outlook outlook, Stage stage) {
        double spread = variances.spread(Math.min(stage.column(), tail - 1), outlook.lossesAt(stage));
        return stage.part() * process[stage.column()] * spread * stage.after() * stage.after();
    }

    /** Origins that share a factor share its error, so their ultimates are added before they are squared. */
    private double parameterVariance(List<Outlook> of) {
        double[] exposed = new double[tail + 1];
        for (Outlook outlook : of) {
            for (Stage stage : outlook.stages()) {
                exposed[stage.column()] += stage.part() * outlook.ultimate();
            }
        }
        double sum = 0;
        for (int i = 0; i <= tail; i++) {
            sum += exposed[i] == 0 ? 0 : exposed[i] * exposed[i] * parameter[i] / (factors[i] * factors[i]);
        }
        return sum;
    }

    /** Of the ultimates that are exposed to each factor, once more losses have arrived to measure it. */
    double parameterVariance(double[] exposed, double[] arrived) {
        double sum = 0;
        for (int i = 0; i < tail; i++) {
            double doubt = parameter[i] * variances.volume(i) / (variances.volume(i) + arrived[i]);
            sum += exposed[i] == 0 ? 0 : exposed[i] * exposed[i] * doubt / (factors[i] * factors[i]);
        }
        return sum;
    }

    /**
     * In a year, some origins cross a column, and their ratios then move its factor for those that follow. The result
     * is linear in the two errors, as in Merz and Wüthrich's own approximation.
     */
    private double oneYearVariance(List<Outlook> of) {
        double[] arriving = new double[tail + 1];
        double[] crossing = new double[tail + 1];
        double[] following = new double[tail + 1];
        double sum = 0;
        for (Outlook outlook : outlooks) {
            boolean counts = of.size() == outlooks.size() || of.contains(outlook);
            for (Stage stage : outlook.stages()) {
                double within = outlook.passed(stage, 1);
                arriving[stage.column()] += within * stage.part() * outlook.lossesAt(stage);
                if (counts && stage.column() < tail) {
                    crossing[stage.column()] += within * stage.part() * outlook.ultimate();
                    following[stage.column()] += (1 - within) * stage.part() * outlook.ultimate();
                    sum += within * processVariance(outlook, stage);
                }
            }
        }
        for (int i = 0; i < tail; i++) {
            double share = arriving[i] / (arriving[i] + variances.volume(i));
            double exposed =
                    crossing[i] * crossing[i] + 2 * crossing[i] * following[i] + share * following[i] * following[i];
            sum += exposed == 0 ? 0 : exposed * parameter[i] / (factors[i] * factors[i]);
        }
        return sum;
    }

    Mack.Steps steps() {
        Selection selection = development.selection();
        return new Mack.Steps(
                IntStream.range(0, tail)
                        .mapToObj(i -> factor(i, variances.count(i)))
                        .toList(),
                factors[tail] == 1 ? null : factor(tail, 0),
                outlooks.stream()
                        .map(outlook -> errors(outlook.origin().label(), List.of(outlook)))
                        .toList(),
                errors("total", outlooks),
                MackTests.calendarYear(selection.ratios()).orElse(null),
                MackTests.correlation(selection.ratios()).orElse(null),
                isByVolume() && Double.isFinite(totalStdError())
                        ? new ErrorRunOff(this, development, outlooks).years()
                        : null);
    }

    private Mack.Factor factor(int i, int links) {
        return new Mack.Factor(
                development.selection().grid().age(i), links, Math.sqrt(process[i]), Math.sqrt(parameter[i]));
    }

    private Mack.Errors errors(String label, List<Outlook> of) {
        double own = processVariance(of);
        double shared = parameterVariance(of);
        return new Mack.Errors(
                label,
                Math.sqrt(own + shared),
                Math.sqrt(own),
                Math.sqrt(shared),
                isByVolume() ? Numbers.orNull(Math.sqrt(oneYearVariance(of))) : null);
    }

    private boolean isByVolume() {
        return development.selection().ratios().columns().stream()
                .allMatch(column ->
                        assumptions.development().averagingAt(column.age()).average() == Average.VOLUME);
    }
}
