package dev.reservewatch.actuarial.paired;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.development.LinkColumn;
import dev.reservewatch.actuarial.modelling.Averaging;
import dev.reservewatch.actuarial.modelling.FurtherMethod;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.modelling.PriorRows;
import dev.reservewatch.actuarial.stochastic.Variances;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * After Quarg and Mack, "Munich Chain Ladder". An origin that has paid less of its reported losses than usual pays more
 * than the usual factor, and reports less. Each factor is corrected by the slope that the triangle shows for that.
 */
public record Munich(Basis basis) implements FurtherMethod {
    /** A ratio's scatter that is under this share of the ratio is only rounding. */
    private static final double NO_SCATTER = 1e-9;

    /** A rho from two nearly equal ratios makes a correction many times the gap that it is to close. */
    private static final double MOST_SLOPE = 1.5;

    private static final Note OVERSHOOT = Note.fallback(
            "A factor is not corrected where that would overshoot the gap between the bases by half or more.");

    /** The working of one basis. */
    public record Steps(
            @Figure(kind = STATISTIC, label = "Lambda") double lambda, List<Age> ages, List<Row> origins)
            implements Working {}

    /**
     * One step.
     *
     * @param ratio of the other basis to this one; q in the paper
     */
    public record Age(
            @Figure(kind = COUNT, label = "Age in months") int age,

            @Figure(kind = FACTOR, label = "Factor") @Nullable
            Double factor,

            @Figure(kind = STATISTIC, label = "Sigma") double sigma,

            @Figure(kind = FACTOR, label = "Other basis over this") @Nullable
            Double ratio,

            @Figure(kind = STATISTIC, label = "Rho") double rho) {}

    /** One origin's losses at the triangle's last age, where the two bases come closer but do not meet. */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Projected paid") double paid,

            @Figure(kind = AMOUNT, label = "Projected reported")
            double reported,

            @Figure(kind = FACTOR, label = "Tail") double tail) {}

    @Override
    public String name() {
        return basis.label() + "-munich";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        return Pair.of(study)
                .flatMap(pair -> Outcome.all(List.of(Basis.PAID, Basis.REPORTED), each -> Side.of(study, pair, each))
                        .map(sides -> project(study, pair, sides.get(0), sides.get(1))));
    }

    private Projection project(Study study, Pair pair, Side paid, Side reported) {
        Side own = basis == Basis.PAID ? paid : reported;
        Function<Origin, Outcome<Row>> rows =
                origin -> pair.start(origin).flatMap(start -> row(pair, paid, reported, origin, start));
        return Projection.of(
                study.snapshot(),
                () -> PriorRows.on(study, basis),
                origin -> rows.apply(origin)
                        .map(row -> ultimate(pair, own, row).restingOn(overshoots(pair, row, paid, reported))),
                () -> new Steps(
                        own.lambda, own.ages, Outcome.answers(study.snapshot().origins(), rows)));
    }

    /** Both bases move together, an age at a time, each from the other's projection. */
    private Outcome<Row> row(Pair pair, Side onPaid, Side onReported, Origin origin, Pair.Start start) {
        double paid = start.paid();
        double reported = start.reported();
        for (int step : start.way().steps()) {
            double nextPaid = onPaid.next(step, paid, reported);
            reported = onReported.next(step, reported, paid);
            paid = nextPaid;
            if (!(paid >= 0 && reported >= 0)) {
                return Outcome.declined("The corrected step from " + pair.grid().age(step)
                        + " months does not give losses of zero or more.");
            }
        }
        Row projected = new Row(origin, paid, reported, 1);
        return pair.on(basis).tail(start.way()).map(tail -> new Row(origin, projected.paid, projected.reported, tail));
    }

    private Ultimate ultimate(Pair pair, Side own, Row row) {
        Ladder ladder = pair.on(basis);
        Ladder.Way way = pair.start(row.origin).orThrow().way();
        boolean plain = way.steps().stream().anyMatch(step -> own.ages.get(step).rho == 0);
        return Ultimate.of((basis == Basis.PAID ? row.paid : row.reported) * row.tail)
                .restingOn(ladder.development().notesFrom(way.age()))
                .restingOn(ladder.notesBetween(way))
                .restingOn(
                        plain
                                ? List.of(
                                        Note.fallback(
                                                "Where paid and reported losses have always stood in one ratio, a factor is not corrected."))
                                : List.of());
    }

    private static List<Note> overshoots(Pair pair, Row row, Side paid, Side reported) {
        return pair.start(row.origin).orThrow().way().steps().stream()
                        .anyMatch(step ->
                                Math.max(Math.abs(paid.slope(step)), Math.abs(reported.slope(step))) > MOST_SLOPE)
                ? List.of(OVERSHOOT)
                : List.of();
    }

    /** One origin's losses on a basis and on the other, at one age. */
    private record Standing(double own, double other) {
        double departure(double ratio) {
            return (other / own - ratio) * Math.sqrt(own);
        }
    }

    /** The parameters of one basis. */
    private static final class Side {
        private final Ladder ladder;
        private final Triangle own;
        private final Triangle other;
        private final List<Age> ages = new ArrayList<>();
        private double products;
        private double squares;
        private final double lambda;

        private Side(Study study, Ladder ladder, Variances variances) {
            Basis basis = ladder.development().basis();
            this.ladder = ladder;
            this.own = study.snapshot().triangle(basis);
            this.other = study.snapshot().triangle(basis == Basis.PAID ? Basis.REPORTED : Basis.PAID);
            Double lastSigma = study.assumptions().on(basis).munich().lastSigma();
            for (int step = 0; step < ladder.columns().size(); step++) {
                LinkColumn column = ladder.columns().get(step);
                List<Link> links = ladder.used(column).stream()
                        .filter(link -> link.from() > 0)
                        .toList();
                Age age = age(
                        step,
                        column,
                        links.size() < 2 && lastSigma != null ? lastSigma : Math.sqrt(variances.process(step)));
                ages.add(age);
                if (links.size() > 1
                        && age.rho > 0
                        && age.sigma > NO_SCATTER * Math.sqrt(links.get(0).from())) {
                    addResiduals(age, links);
                }
            }
            this.lambda = products / squares;
        }

        /** The model's variances are those of volume-weighted factors, whichever factors are selected. */
        static Outcome<Side> of(Study study, Pair pair, Basis basis) {
            BasisAssumptions given = study.assumptions().on(basis);
            Ladder ladder = pair.on(basis);
            return Variances.of(
                            ladder.development().selection(),
                            given.withDevelopment(Averaging.by(Average.VOLUME, given.development())))
                    .map(variances -> new Side(study, ladder, variances))
                    .flatMap(side -> Double.isFinite(side.lambda)
                            ? Outcome.of(side)
                            : Outcome.declined("No age has scatter both in its " + basis.label()
                                    + " link ratios and in paid over reported, so there is no correction to measure."));
        }

        private Optional<Standing> standing(Origin origin, int age) {
            Standing standing = new Standing(
                    own.atAge(origin, age).orElse(0), other.atAge(origin, age).orElse(0));
            return Optional.of(standing).filter(both -> both.own > 0 && both.other > 0);
        }

        /** Over every origin that has reached the age, but those whose link ratio from it is left out. */
        private Age age(int step, LinkColumn column, double sigma) {
            Set<Origin> leftOut =
                    new HashSet<>(column.links().stream().map(Link::origin).toList());
            ladder.used(column).forEach(link -> leftOut.remove(link.origin()));
            List<Standing> all = own.origins().stream()
                    .filter(origin -> !leftOut.contains(origin)
                            && !ladder.development().selection().ratios().excludes(origin, column.age()))
                    .flatMap(origin -> standing(origin, column.age()).stream())
                    .toList();
            double ratio = all.stream().mapToDouble(Standing::other).sum()
                    / all.stream().mapToDouble(Standing::own).sum();
            double squares = all.stream()
                    .mapToDouble(one -> one.departure(ratio) * one.departure(ratio))
                    .sum();
            boolean scattered =
                    all.stream().anyMatch(one -> Math.abs(one.other / one.own - ratio) > NO_SCATTER * ratio);
            return new Age(
                    column.age(),
                    Numbers.orNull(ladder.development().selection().factor(step)),
                    sigma,
                    Numbers.orNull(ratio),
                    scattered ? Math.sqrt(squares / (all.size() - 1)) : 0);
        }

        private void addResiduals(Age age, List<Link> links) {
            double mean = links.stream().mapToDouble(Link::to).sum()
                    / links.stream().mapToDouble(Link::from).sum();
            for (Link link : links) {
                standing(link.origin(), age.age).ifPresent(standing -> {
                    double x = standing.departure(requireNonNull(age.ratio)) / age.rho;
                    double y = (link.to() / link.from() - mean) * Math.sqrt(link.from()) / age.sigma;
                    products += x * y;
                    squares += x * x;
                });
            }
        }

        /** What a step adds for each unit by which the other basis stands above its usual level. */
        double slope(int step) {
            Age age = ages.get(step);
            return age.rho == 0 ? 0 : lambda * age.sigma / age.rho;
        }

        /** NaN where the step has no factor, unless there are no losses for one to develop. */
        double next(int step, double losses, double onOther) {
            Age age = ages.get(step);
            double developed = losses == 0 ? 0 : losses * requireNonNullElse(age.factor, Double.NaN);
            return age.rho == 0 || Math.abs(slope(step)) > MOST_SLOPE
                    ? developed
                    : developed + slope(step) * (onOther - requireNonNull(age.ratio) * losses);
        }
    }
}
