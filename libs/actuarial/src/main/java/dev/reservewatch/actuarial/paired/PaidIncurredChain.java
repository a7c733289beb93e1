package dev.reservewatch.actuarial.paired;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.modelling.LeastSquares;
import dev.reservewatch.actuarial.modelling.PredictionErrors;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.modelling.Unheeded;
import dev.reservewatch.actuarial.modelling.WithStdErrors;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * After Merz and Wüthrich, "Paid-Incurred Chain Claims Reserving Method", with flat priors. The logarithms of the paid
 * and the reported link ratios are normal, and both bases end in one ultimate.
 */
public record PaidIncurredChain() implements WithStdErrors {
    /** A variance of logarithms that is under this is only rounding. */
    private static final double NO_VARIANCE = 1e-20;

    /** The working. */
    public record Steps(List<Step> steps, List<Row> origins) implements Working {}

    /** The logarithm of the link ratios from one age. Its variance is extrapolated unless two of them differ. */
    public record Step(
            Basis basis,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = COUNT, label = "Link ratios") int links,

            @Figure(kind = STATISTIC, label = "Mean of the logarithms")
            double mean,

            @Figure(kind = STATISTIC, label = "Standard deviation")
            double sigma,

            @Figure(kind = STATISTIC, label = "Mean given both bases")
            double posterior) {}

    /** One open origin's working. */
    public record Row(
            Origin origin,

            @Figure(kind = AMOUNT, label = "Paid, with its tail")
            double paid,

            @Figure(kind = AMOUNT, label = "Reported, with its tail")
            double reported,

            @Figure(kind = RATIO, label = "Weight of reported")
            double weight,

            @Figure(kind = AMOUNT, label = "Ultimate") double ultimate) {}

    @Override
    public String name() {
        return "paid-incurred-chain";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Pair.of(study)
                .flatMap(pair -> 2 * pair.steps() > LeastSquares.MOST_PARAMETERS
                        ? Outcome.declined(LeastSquares.TOO_LARGE)
                        : Outcome.all(List.of(Basis.PAID, Basis.REPORTED), basis -> kinds(pair, basis))
                                .flatMap(both -> new Model(
                                                study,
                                                pair,
                                                both.stream()
                                                        .flatMap(List::stream)
                                                        .toList())
                                        .project()));
    }

    /** One kind of step: its observations' count, mean and variance. */
    private record Kind(int count, double mean, double variance) {
        static Kind of(DoubleStream ratios) {
            double[] logarithms = ratios.map(StrictMath::log).toArray();
            return new Kind(logarithms.length, StatUtils.mean(logarithms), StatUtils.variance(logarithms));
        }

        boolean isMeasured() {
            return variance > NO_VARIANCE;
        }
    }

    /** A variance that is not measured follows the line through the logarithms of the others on its basis. */
    private static Outcome<List<Kind>> kinds(Pair pair, Basis basis) {
        Ladder ladder = pair.on(basis);
        List<Kind> kinds = ladder.columns().stream()
                .map(column -> Kind.of(ladder.used(column).stream()
                        .filter(PaidIncurredChain::isPositive)
                        .mapToDouble(link -> link.to() / link.from())))
                .toList();
        SimpleRegression line = new SimpleRegression();
        Triangle losses = pair.snapshot().triangle(basis);
        Kind first = Kind.of(losses.origins().stream()
                .mapToDouble(
                        origin -> losses.atAge(origin, pair.grid().firstAge()).orElse(0))
                .filter(amount -> amount > 0));
        if (basis == Basis.PAID && first.isMeasured()) {
            line.addData(-pair.grid().stride(), StrictMath.log(first.variance));
        }
        for (int step = 0; step < kinds.size(); step++) {
            if (kinds.get(step).count == 0) {
                return Outcome.declined("No " + basis.label() + " link ratio from "
                        + pair.grid().age(step) + " months joins two amounts above zero.");
            }
            if (kinds.get(step).isMeasured()) {
                line.addData(step, StrictMath.log(kinds.get(step).variance));
            }
        }
        return line.getN() < 2
                ? Outcome.declined(
                        "The " + basis.label() + " link ratios scatter at too few ages to measure their variances.")
                : Outcome.of(IntStream.range(0, kinds.size())
                        .mapToObj(step -> kinds.get(step).isMeasured()
                                ? kinds.get(step)
                                : new Kind(
                                        kinds.get(step).count,
                                        kinds.get(step).mean,
                                        StrictMath.exp(line.predict(step))))
                        .toList());
    }

    private static boolean isPositive(Link link) {
        return link.from() > 0 && link.to() > 0;
    }

    /**
     * An origin's losses, each times its tail, so that the two meet at ultimate.
     *
     * @param onPaid the variance of the paid steps to come; A in the formulas, as {@code onReported} is B
     */
    private record Open(Origin origin, Ladder.Way way, double paid, double reported, double onPaid, double onReported) {
        boolean develops() {
            return !way.steps().isEmpty() && paid > 0;
        }

        double weight() {
            return onPaid / (onPaid + onReported);
        }

        /** The parameters are the paid steps, and then the reported ones. */
        double[] marking(int steps, double paidSteps, double reportedSteps) {
            double[] marks = new double[2 * steps];
            for (int step : way.steps()) {
                marks[step] = paidSteps;
                marks[steps + step] = reportedSteps;
            }
            return marks;
        }

        double[] blend(int steps) {
            return marking(steps, 1 - weight(), weight());
        }
    }

    private record Model(Study study, Pair pair, List<Kind> kinds) {
        private Outcome<Open> open(Origin origin) {
            return pair.start(origin).flatMap(start -> {
                Ladder.Way way = start.way();
                boolean usable =
                        (start.paid() > 0 && start.reported() > 0) || (start.paid() == 0 && start.reported() == 0);
                if (!usable && !way.steps().isEmpty()) {
                    return Outcome.declined("The method needs both paid and reported losses above zero.");
                }
                return pair.paid()
                        .tail(way)
                        .flatMap(paidTail -> pair.reported()
                                .tail(way)
                                .map(reportedTail -> new Open(
                                        origin,
                                        way,
                                        start.paid() * paidTail,
                                        start.reported() * reportedTail,
                                        variance(way, 0),
                                        variance(way, pair.steps()))));
            });
        }

        private double variance(Ladder.Way way, int offset) {
            return way.steps().stream()
                    .mapToDouble(step -> kinds.get(offset + step).variance)
                    .sum();
        }

        /** Each open origin's gap between reported and paid is one more observation, of the steps that must close it. */
        Outcome<Projection> project() {
            List<Open> open = Outcome.answers(study.snapshot().origins(), this::open).stream()
                    .filter(Open::develops)
                    .toList();
            LeastSquares posterior = new LeastSquares(kinds.size());
            for (int i = 0; i < kinds.size(); i++) {
                double[] alone = new double[kinds.size()];
                alone[i] = 1;
                posterior.add(alone, kinds.get(i).mean, kinds.get(i).count / kinds.get(i).variance);
            }
            open.forEach(one -> posterior.add(
                    one.marking(pair.steps(), 1, -1),
                    StrictMath.log(one.reported / one.paid),
                    1 / (one.onPaid + one.onReported)));
            return posterior
                    .solve()
                    .map(means -> Outcome.of(project(open, means)))
                    .orElseGet(() -> Outcome.declined(
                            "The variances of the steps are too far apart to weigh against each other."));
        }

        private Projection project(List<Open> open, LeastSquares.Solution means) {
            Projection projection = Projection.of(
                            study.snapshot(),
                            () -> PriorRows.on(study, Basis.REPORTED),
                            origin -> open(origin)
                                    .map(one -> (one.develops()
                                                    ? Ultimate.of(ultimate(one, means))
                                                            .restingOn(notes())
                                                    : settled(one))
                                            .restingOn(pair.paid().notes(one.way))
                                            .restingOn(pair.reported().notes(one.way))),
                            () -> steps(open, means))
                    .noting(Unheeded.notes(
                            study.assumptions().paid(), Unheeded.AVERAGE, Unheeded.FACTORS, Unheeded.BENCHMARK));
            List<Open> all = Outcome.answers(study.snapshot().origins(), this::open);
            if (all.stream().anyMatch(one -> one.way.between())) {
                return projection.noting(
                        List.of(Note.remark("There is no standard error between the triangle's ages.")));
            }
            return PredictionErrors.of(
                            study.snapshot(),
                            all.stream().map(Open::origin).toList(),
                            origins -> variance(
                                    open.stream()
                                            .filter(one -> origins.contains(one.origin))
                                            .toList(),
                                    means))
                    .addedTo(projection, shareInTail(all, projection));
        }

        private double covariance(Open one, Open other, LeastSquares.Solution means) {
            return LeastSquares.dot(one.blend(pair.steps()), means.inverseTimes(other.blend(pair.steps())));
        }

        private double ultimate(Open one, LeastSquares.Solution means) {
            double weight = one.weight();
            double variance = covariance(one, one, means) + (1 - weight) * one.onPaid;
            return one.paid
                    * StrictMath.exp(weight * StrictMath.log(one.reported / one.paid)
                            + means.at(one.blend(pair.steps()))
                            + variance / 2);
        }

        private PredictionErrors.Variance variance(List<Open> open, LeastSquares.Solution means) {
            double[] ultimates =
                    open.stream().mapToDouble(one -> ultimate(one, means)).toArray();
            List<double[]> blends =
                    open.stream().map(one -> one.blend(pair.steps())).toList();
            double process = 0;
            double parameter = 0;
            for (int i = 0; i < ultimates.length; i++) {
                double[] shared = means.inverseTimes(blends.get(i));
                double own = (1 - open.get(i).weight()) * open.get(i).onPaid;
                process += ultimates[i]
                        * ultimates[i]
                        * StrictMath.exp(LeastSquares.dot(shared, blends.get(i)))
                        * StrictMath.expm1(own);
                for (int j = 0; j < ultimates.length; j++) {
                    parameter +=
                            ultimates[i] * ultimates[j] * StrictMath.expm1(LeastSquares.dot(shared, blends.get(j)));
                }
            }
            return new PredictionErrors.Variance(process, parameter);
        }

        private double shareInTail(List<Open> all, Projection projection) {
            double tail = 0;
            double reserve = 0;
            for (Open one : all) {
                double ultimate = projection.of(one.origin).orThrow().amount();
                tail += Math.abs(ultimate - ultimate / pair.paid().tail(one.way).orThrow());
                reserve += Math.abs(ultimate
                        - pair.snapshot().triangle(Basis.PAID).row(one.origin).latest());
            }
            return tail / reserve;
        }

        /** An origin with no step to come, or with no losses, is outside the model. */
        private Ultimate settled(Open one) {
            if (!one.way.steps().isEmpty()) {
                return Ultimate.of(0).noting(Note.remark("With no losses yet, the method gives zero."));
            }
            if (one.paid == one.reported) {
                return Ultimate.of(one.paid);
            }
            return study.assumptions().paid().withSuppliedPattern().tail().method() == TailMethod.NONE
                    ? Ultimate.of(one.paid)
                            .noting(
                                    Note.fallback(
                                            "With no tail it counts as settled at its paid losses, and its case reserves are left out."))
                    : Ultimate.of((one.paid + one.reported) / 2)
                            .noting(Note.fallback(
                                    "It is past the model's last step, and takes the mean of its two chain ladders."));
        }

        private List<Note> notes() {
            boolean dropped = Stream.of(pair.paid(), pair.reported())
                    .anyMatch(ladder -> ladder.columns().stream()
                            .flatMap(column -> ladder.used(column).stream())
                            .anyMatch(link -> !isPositive(link)));
            return dropped
                    ? List.of(Note.fallback("Link ratios from or to zero or less have no logarithm, and are left out."))
                    : List.of();
        }

        private Steps steps(List<Open> open, LeastSquares.Solution means) {
            return new Steps(
                    IntStream.range(0, kinds.size())
                            .mapToObj(i -> new Step(
                                    i < pair.steps() ? Basis.PAID : Basis.REPORTED,
                                    pair.grid().age(i % pair.steps()),
                                    kinds.get(i).count,
                                    kinds.get(i).mean,
                                    Math.sqrt(kinds.get(i).variance),
                                    means.parameter(i)))
                            .toList(),
                    open.stream()
                            .map(one -> new Row(one.origin, one.paid, one.reported, one.weight(), ultimate(one, means)))
                            .toList());
        }
    }
}
