package dev.reservewatch.actuarial.liability;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.Link;
import dev.reservewatch.actuarial.modelling.Ladder;
import dev.reservewatch.actuarial.stochastic.Variances;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * The chain ladder's error for a sum of segments whose link ratios are correlated. There is no tail or prior row.
 *
 * @param segments in the order given
 * @param steps each with the segments' factors, and their correlations pair by pair
 */
public record JointErrors(List<Reserve> segments, Reserve total, List<Step> steps) {
    /** How a step's factors and covariances are estimated. */
    public enum Model {
        /** Braun, "The Prediction Error of the Chain Ladder Method Applied to Correlated Run-off Triangles": each keeps its own factors. */
        BRAUN,
        /** Pröhl and Schmidt's multivariate chain ladder, which fits the factors again as seemingly unrelated regressions. */
        MULTIVARIATE
    }

    /** Ultimate less the latest losses of the basis, with its standard errors. */
    public record Reserve(double reserve, double stdError, double process, double parameter) {}

    /** From one age. The correlations are of the first with each later segment, then of the second, and so on. */
    public record Step(int age, int links, boolean joint, List<Double> factors, List<Double> correlations) {}

    /** A step's factors, the covariance of its residuals, and that of the factors. */
    private record Fit(RealVector factors, RealMatrix residuals, RealMatrix ofFactors) {}

    /** For each segment, over the same origins: x = √C(k), and y = C(k+1) / x. */
    private record Column(List<RealVector> x, List<RealVector> y) {
        int links() {
            return x.get(0).getDimension();
        }

        double gram(int a, int b) {
            return x.get(a).dotProduct(x.get(b));
        }

        RealMatrix matrix(ToDoubleBiFunction<Integer, Integer> entry) {
            return square(x.size(), entry);
        }

        RealVector ownFactors() {
            return new ArrayRealVector(IntStream.range(0, x.size())
                    .mapToDouble(a -> x.get(a).dotProduct(y.get(a)) / gram(a, a))
                    .toArray());
        }

        RealMatrix products(RealVector factors) {
            IntFunction<RealVector> residuals = a -> y.get(a).subtract(x.get(a).mapMultiply(factors.getEntry(a)));
            return matrix((a, b) -> residuals.apply(a).dotProduct(residuals.apply(b)));
        }
    }

    /** Steps after the first {@code jointSteps} are uncorrelated. By default those are joint that have more ratios than segments. */
    public static Outcome<JointErrors> of(List<Study> studies, Basis basis, Model model, @Nullable Integer jointSteps) {
        return Outcome.all(studies, study -> Ladder.of(study, basis)).flatMap(ladders -> {
            Ladder first = ladders.get(0);
            List<Origin> origins = studies.get(0).snapshot().origins();
            for (int i = 0; i < studies.size(); i++) {
                if (!ladders.get(i).grid().equals(first.grid())
                        || ladders.get(i).columns().size() != first.columns().size()
                        || !studies.get(i).snapshot().origins().equals(origins)) {
                    return Outcome.declined("The segments must have the same origins and ages.");
                }
            }
            return Outcome.all(origins, origin -> start(studies, basis, first, origin))
                    .flatMap(starts -> fit(ladders, starts, model, jointSteps));
        });
    }

    /** An origin's latest losses in each segment, and the steps that are left to it. */
    private record Start(RealVector losses, List<Integer> steps) {}

    private static Outcome<Start> start(List<Study> studies, Basis basis, Ladder ladder, Origin origin) {
        return Outcome.all(studies, study -> study.snapshot().losses(basis, origin))
                .flatMap(rows -> {
                    int month = rows.get(0).latestMonth();
                    Ladder.Way way = ladder.from(origin.ageAt(month));
                    return way.between()
                                    || rows.stream().anyMatch(row -> row.latestMonth() != month || row.latest() < 0)
                            ? Outcome.declined("Origin " + origin
                                    + " needs losses of zero or more in every segment, at one of the triangle's ages.")
                            : Outcome.of(new Start(
                                    new ArrayRealVector(rows.stream()
                                            .mapToDouble(Series::latest)
                                            .toArray()),
                                    way.steps()));
                });
    }

    /** The origins whose ratio every segment uses. */
    private static Column column(List<Ladder> ladders, int step) {
        List<List<Link>> links = ladders.stream()
                .map(ladder -> ladder.used(ladder.columns().get(step)).stream()
                        .filter(link -> link.from() > 0)
                        .toList())
                .toList();
        List<List<Link>> shared = links.stream()
                .map(own -> own.stream()
                        .filter(link -> links.stream()
                                .allMatch(other -> other.stream()
                                        .anyMatch(one -> one.origin().equals(link.origin()))))
                        .toList())
                .toList();
        return new Column(
                shared.stream()
                        .map(own -> vector(own, link -> Math.sqrt(link.from())))
                        .toList(),
                shared.stream()
                        .map(own -> vector(own, link -> link.to() / Math.sqrt(link.from())))
                        .toList());
    }

    private static RealVector vector(List<Link> links, ToDoubleFunction<Link> entry) {
        return new ArrayRealVector(links.stream().mapToDouble(entry).toArray());
    }

    private static Outcome<JointErrors> fit(
            List<Ladder> ladders, List<Start> starts, Model model, @Nullable Integer jointSteps) {
        AgeGrid grid = ladders.get(0).grid();
        List<Fit> fits = new ArrayList<>();
        List<Step> steps = new ArrayList<>();
        for (int k = 0; k < ladders.get(0).columns().size(); k++) {
            Column column = column(ladders, k);
            if (column.links() == 0 || (column.links() == 1 && k < 2 * grid.stride())) {
                return Outcome.declined("The segments share too few link ratios from " + grid.age(k) + " months.");
            }
            boolean joint =
                    column.links() > 1 && (jointSteps == null ? column.links() > ladders.size() : k < jointSteps);
            Optional<Fit> together = !joint
                    ? Optional.empty()
                    : model == Model.BRAUN ? Optional.of(braun(column)) : multivariate(column);
            fits.add(together.isPresent() ? together.get() : apart(column, fits, grid.stride()));
            steps.add(new Step(
                    grid.age(k),
                    column.links(),
                    together.isPresent(),
                    Arrays.stream(fits.get(k).factors.toArray()).boxed().toList(),
                    correlations(fits.get(k).residuals)));
        }
        return project(starts, fits, steps);
    }

    private static Fit braun(Column column) {
        RealMatrix products = column.products(column.ownFactors());
        RealMatrix residuals = column.matrix((a, b) -> products.getEntry(a, b)
                / (column.links()
                        - 2
                        + column.gram(a, b) * column.gram(a, b) / (column.gram(a, a) * column.gram(b, b))));
        return new Fit(
                column.ownFactors(),
                residuals,
                column.matrix((a, b) ->
                        residuals.getEntry(a, b) * column.gram(a, b) / (column.gram(a, a) * column.gram(b, b))));
    }

    /** Empty where the residuals do not determine a covariance, as when one segment has no scatter. */
    private static Optional<Fit> multivariate(Column column) {
        double freedom = column.links() - 1;
        return inverse(column.products(column.ownFactors()).scalarMultiply(1 / freedom))
                .flatMap(precision -> inverse(column.matrix((a, b) -> precision.getEntry(a, b) * column.gram(a, b)))
                        .map(ofFactors -> {
                            RealMatrix scores = column.matrix((a, b) ->
                                    precision.getEntry(a, b) * column.x.get(a).dotProduct(column.y.get(b)));
                            RealVector factors =
                                    ofFactors.operate(scores.operate(new ArrayRealVector(column.x.size(), 1)));
                            return new Fit(factors, column.products(factors).scalarMultiply(1 / freedom), ofFactors);
                        }));
    }

    /** It is scaled to ones on the diagonal first, so that what counts as singular does not depend on the unit of money. */
    private static Optional<RealMatrix> inverse(RealMatrix matrix) {
        int size = matrix.getRowDimension();
        ToDoubleBiFunction<Integer, Integer> scale = (a, b) -> Math.sqrt(matrix.getEntry(a, a) * matrix.getEntry(b, b));
        if (IntStream.range(0, size).anyMatch(a -> !(matrix.getEntry(a, a) > 0))) {
            return Optional.empty();
        }
        return Optional.of(new LUDecomposition(
                                square(size, (a, b) -> matrix.getEntry(a, b) / scale.applyAsDouble(a, b)), 1e-9)
                        .getSolver())
                .filter(DecompositionSolver::isNonSingular)
                .map(DecompositionSolver::getInverse)
                .map(inverse -> square(size, (a, b) -> inverse.getEntry(a, b) / scale.applyAsDouble(a, b)));
    }

    private static Fit apart(Column column, List<Fit> earlier, int stride) {
        RealMatrix products = column.products(column.ownFactors());
        IntToDoubleFunction variance = a -> column.links() > 1
                ? products.getEntry(a, a) / (column.links() - 1)
                : Variances.mackRule(
                        earlier.get(earlier.size() - stride).residuals.getEntry(a, a),
                        earlier.get(earlier.size() - 2 * stride).residuals.getEntry(a, a));
        return new Fit(
                column.ownFactors(),
                column.matrix((a, b) -> a.equals(b) ? variance.applyAsDouble(a) : 0),
                column.matrix((a, b) -> a.equals(b) ? variance.applyAsDouble(a) / column.gram(a, a) : 0));
    }

    private static List<Double> correlations(RealMatrix covariance) {
        List<Double> pairs = new ArrayList<>();
        for (int a = 0; a < covariance.getRowDimension(); a++) {
            for (int b = a + 1; b < covariance.getRowDimension(); b++) {
                double product = covariance.getEntry(a, a) * covariance.getEntry(b, b);
                pairs.add(product > 0 ? covariance.getEntry(a, b) / Math.sqrt(product) : 0);
            }
        }
        return pairs;
    }

    /** Each step's variances are carried to the end of the origin's way by the factors after it. */
    private static Outcome<JointErrors> project(List<Start> starts, List<Fit> fits, List<Step> steps) {
        int size = fits.get(0).factors.getDimension();
        RealVector reserves = new ArrayRealVector(size);
        RealMatrix process = square(size, (a, b) -> 0);
        RealVector[] exposed = new RealVector[fits.size()];
        Arrays.fill(exposed, reserves);
        for (Start start : starts) {
            RealVector losses = start.losses;
            for (int i = 0; i < start.steps.size(); i++) {
                int k = start.steps.get(i);
                RealVector after = start.steps.stream()
                        .skip(i + 1L)
                        .map(later -> fits.get(later).factors)
                        .reduce(new ArrayRealVector(size, 1), RealVector::ebeMultiply);
                process = process.add(
                        weighed(fits.get(k).residuals, losses.map(Math::sqrt).ebeMultiply(after)));
                exposed[k] = exposed[k].add(losses.ebeMultiply(after));
                losses = losses.ebeMultiply(fits.get(k).factors);
            }
            reserves = reserves.add(losses.subtract(start.losses));
        }
        RealMatrix parameter = IntStream.range(0, fits.size())
                .mapToObj(k -> weighed(fits.get(k).ofFactors, exposed[k]))
                .reduce(square(size, (a, b) -> 0), RealMatrix::add);
        List<Reserve> each = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            each.add(reserve(reserves.getEntry(a), process.getEntry(a, a), parameter.getEntry(a, a)));
        }
        RealVector ones = new ArrayRealVector(size, 1);
        Reserve total = reserve(
                reserves.dotProduct(ones),
                process.operate(ones).dotProduct(ones),
                parameter.operate(ones).dotProduct(ones));
        return Double.isFinite(total.reserve + total.process + total.parameter)
                ? Outcome.of(new JointErrors(each, total, steps))
                : Outcome.declined("The estimated covariances give no variance for the sum. Take fewer joint steps.");
    }

    private static Reserve reserve(double amount, double process, double parameter) {
        return new Reserve(amount, Math.sqrt(process + parameter), Math.sqrt(process), Math.sqrt(parameter));
    }

    private static RealMatrix weighed(RealMatrix covariance, RealVector weights) {
        return square(
                weights.getDimension(),
                (a, b) -> covariance.getEntry(a, b) * weights.getEntry(a) * weights.getEntry(b));
    }

    private static RealMatrix square(int size, ToDoubleBiFunction<Integer, Integer> entry) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                matrix.setEntry(a, b, entry.applyAsDouble(a, b));
            }
        }
        return matrix;
    }
}
