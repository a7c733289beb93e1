package dev.reservewatch.actuarial.wholetriangle;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.WholeTriangleAssumptions;
import dev.reservewatch.actuarial.method.ExpectedLosses;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.function.Function;

/** Bornhuetter-Ferguson at every cell of an origin, combined. */
public record WholeTriangleBf(Basis basis) implements ReservingMethod {
    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(Origin origin, double priorUltimate, List<Evaluation> evaluations) {}

    @Override
    public String name() {
        return basis.label() + "-whole-triangle-bf";
    }

    @Override
    public Outcome<Projection> project(Study study) {
        Snapshot snapshot = study.snapshot();
        Combination combination = Combination.of(study.assumptions().on(basis));
        return study.development(basis)
                .flatMap(development -> priors(study).map(priors -> {
                    Function<Origin, Outcome<Row>> row = origin -> snapshot.losses(basis, origin)
                            .flatMap(losses -> priors.apply(origin)
                                    .map(prior -> new Row(
                                            origin,
                                            prior,
                                            Evaluation.of(origin, losses, development.pattern()).stream()
                                                    .map(cell -> cell.withUltimate(
                                                            cell.losses() + prior * (1 - cell.shareDeveloped())))
                                                    .toList())));
                    return Projection.of(
                            snapshot,
                            development::priorUltimate,
                            origin -> row.apply(origin)
                                    .flatMap(steps -> combination.combine(steps.evaluations()))
                                    .map(Ultimate::of),
                            development.notes(),
                            () -> new Steps(Outcome.answers(snapshot.origins(), row)));
                }));
    }

    private Outcome<Function<Origin, Outcome<Double>>> priors(Study study) {
        return study.assumptions().on(basis).wholeTriangle().prior() == WholeTriangleAssumptions.Prior.EXPECTED_LOSSES
                ? ExpectedLosses.of(study, basis).map(expected -> expected::of)
                : Outcome.of(origin -> study.ultimate(new WholeTriangle(basis), origin));
    }
}
