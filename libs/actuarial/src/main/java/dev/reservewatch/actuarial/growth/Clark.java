package dev.reservewatch.actuarial.growth;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Notes;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.ClarkAssumptions;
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
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * After Clark, "LDF Curve-Fitting and Stochastic Reserving: A Maximum Likelihood Approach". An increment is an
 * over-dispersed Poisson, whose mean is its origin's expected ultimate times the growth of a curve over its ages.
 */
public record Clark(Basis basis, Form form) implements WithStdErrors {
    /** Where the expected ultimates come from. */
    public enum Form {
        /** Each origin has its own. */
        LDF,
        /** All are premium times one loss ratio. */
        CAPE_COD
    }

    /** The working. */
    public record Steps(
            ClarkAssumptions.Curve curve,
            @Figure(kind = STATISTIC, label = "Omega") double omega,

            @Figure(kind = STATISTIC, label = "Theta, in months")
            double theta,

            @Figure(kind = STATISTIC, label = "Scale") double scale,

            @Figure(kind = RATIO, label = "Expected loss ratio") @Nullable
            Double lossRatio,

            @Figure(kind = COUNT, label = "Truncated at age") @Nullable
            Integer maxAge,

            List<Row> origins,
            PredictionErrors errors)
            implements Working {}

    /** One origin's working. Its expected ultimate is that of the whole curve, before any truncation. */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = AMOUNT, label = "Losses to date") double losses,
            @Figure(kind = RATIO, label = "Growth to date") double growth,

            @Figure(kind = AMOUNT, label = "Expected ultimate")
            double expected,

            @Figure(kind = AMOUNT, label = "Reserve") double reserve) {}

    @Override
    public String name() {
        return basis.label() + (form == Form.LDF ? "-clark" : "-clark-cape-cod");
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> fit(Study study) {
        if (form == Form.CAPE_COD && !study.volumes().hasAny()) {
            return Outcome.declined(study.volumes().whyAbsent());
        }
        Likelihood likelihood = new Likelihood(study, basis, form);
        if (!likelihood.canBeFitted()) {
            return Outcome.declined("A growth curve needs " + basis.label()
                    + " losses at three ages, and more increments than it has parameters.");
        }
        int months = study.snapshot().triangle(basis).origins().get(0).months();
        return CurveSearch.best(study.assumptions().on(basis).clark().curve(), months, likelihood::at)
                .map(curve -> Outcome.of(new Fitted(study, likelihood, curve).project()))
                .orElseGet(() -> Outcome.declined("No growth curve fits the " + basis.label()
                        + " losses: they fall, emerge all at once, or show no sign of slowing."));
    }

    /** The reserves on the curve that was found. */
    private static final class Fitted {
        private final Study study;
        private final Likelihood likelihood;
        private final Basis basis;
        private final GrowthCurve curve;
        private final ClarkAssumptions assumptions;
        private final double scale;
        private final DecompositionSolver information;

        Fitted(Study study, Likelihood likelihood, GrowthCurve curve) {
            this.study = study;
            this.likelihood = likelihood;
            this.basis = likelihood.basis();
            this.curve = curve;
            this.assumptions = study.assumptions().on(basis).clark();
            this.scale = likelihood.scale(curve);
            this.information = new LUDecomposition(
                            GrowthCurve.hessian(likelihood.at(curve)).scalarMultiply(-1), 0)
                    .getSolver();
        }

        private Outcome<Row> row(Origin origin) {
            return study.snapshot()
                    .losses(basis, origin)
                    .flatMap(losses -> likelihood
                            .expected(curve, origin)
                            .map(expected -> new Row(
                                    origin,
                                    age(origin),
                                    losses.latest(),
                                    curve.between(0, age(origin)).getValue(),
                                    expected.getValue(),
                                    reserve(origin).getValue())));
        }

        private int age(Origin origin) {
            return origin.ageAt(study.snapshot().triangle(basis).row(origin).latestMonth());
        }

        private DerivativeStructure reserve(Origin origin) {
            return likelihood
                    .expected(curve, origin)
                    .orThrow()
                    .multiply(curve.between(age(origin), assumptions.maxAge()));
        }

        /** The curve's two parameters, and each pool's level given those, err independently. */
        private PredictionErrors.Variance variance(List<Origin> origins) {
            DerivativeStructure total = GrowthCurve.ZERO;
            Map<Origin, Double> reserves = new TreeMap<>();
            for (Origin origin : origins) {
                DerivativeStructure reserve = reserve(origin);
                total = total.add(reserve);
                reserves.put(origin, reserve.getValue());
            }
            RealVector gradient = GrowthCurve.gradient(total);
            double inCurve = gradient.dotProduct(information.solve(gradient)) / likelihood.losses();
            return new PredictionErrors.Variance(
                    scale * total.getValue(), scale * (inCurve + likelihood.varianceInLevels(reserves)));
        }

        Projection project() {
            Snapshot snapshot = study.snapshot();
            List<Row> rows = Outcome.answers(snapshot.origins(), this::row);
            PredictionErrors errors =
                    PredictionErrors.of(snapshot, rows.stream().map(Row::origin).toList(), this::variance);
            List<Note> shared = notes(rows);
            Projection projection = Projection.of(
                    snapshot,
                    () -> PriorRows.on(study, basis),
                    origin -> row(origin)
                            .map(row -> Ultimate.of(row.losses + row.reserve)
                                    .noting(notes(row))
                                    .restingOn(shared)),
                    () -> new Steps(
                            assumptions.curve(),
                            curve.omega(),
                            curve.theta(),
                            scale,
                            likelihood.lossRatio(curve),
                            assumptions.maxAge(),
                            rows,
                            errors));
            return errors.addedTo(projection, 0)
                    .noting(Unheeded.notes(study.assumptions().on(basis), Unheeded.values()));
        }

        private List<Note> notes(Row row) {
            boolean pooled = likelihood.form() == Form.CAPE_COD;
            if (row.expected == 0) {
                return List.of(
                        Note.remark("With no " + (pooled ? study.volumes().name() : basis.label() + " losses yet")
                                + ", the curve adds nothing."));
            }
            return pooled ? study.volumes().notes(row.origin) : List.of();
        }

        private List<Note> notes(List<Row> rows) {
            List<Note> onVolumes =
                    likelihood.form() == Form.CAPE_COD ? study.volumes().sharedNotes() : List.of();
            int oldest = rows.stream().mapToInt(Row::age).max().orElse(0);
            double tail = curve.between(oldest, null).getValue()
                    / curve.between(0, oldest).getValue();
            return assumptions.maxAge() != null || tail < 0.005
                    ? onVolumes
                    : Notes.union(
                            onVolumes,
                            List.of(Note.guess("The curve runs on for ever, and adds " + Numbers.percent(tail)
                                    + " after " + oldest + " months: set clark.maxAge.")));
        }
    }
}
