package dev.reservewatch.actuarial.wholetriangle;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.WholeTriangleAssumptions;
import dev.reservewatch.actuarial.method.ExpectedLosses;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.List;
import java.util.function.Function;

/** Bornhuetter-Ferguson at every cell of an origin, combined. */
public record WholeTriangleBf(Basis basis) implements ReservingMethod {
    /** The working, by origin. */
    public record Steps(List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Prior ultimate") double priorUltimate,
            List<Evaluation> evaluations) {}

    @Override
    public String name() {
        return basis.label() + "-whole-triangle-bf";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis)
                .flatMap(development -> priors(study).map(priors -> new Cells(study, development, priors).project()));
    }

    private Outcome<Function<Origin, Outcome<Ultimate>>> priors(Study study) {
        return study.assumptions().on(basis).wholeTriangle().prior() == WholeTriangleAssumptions.Prior.EXPECTED_LOSSES
                ? ExpectedLosses.of(study, basis).map(expected -> expected::of)
                : Outcome.of(origin -> study.estimate(new WholeTriangle(basis), origin));
    }

    /** The method on one pattern, with each origin's prior ultimate. */
    private record Cells(Study study, Development development, Function<Origin, Outcome<Ultimate>> priors) {
        Projection project() {
            Combination combination = Combination.of(study.assumptions().on(development.basis()), study.rules());
            return Projection.of(
                    study.snapshot(),
                    development::priorUltimate,
                    origin -> row(origin).flatMap(row -> ultimate(row, combination)),
                    () -> new Steps(Outcome.answers(study.snapshot().origins(), this::row)));
        }

        private Outcome<Row> row(Origin origin) {
            return study.snapshot()
                    .losses(development.basis(), origin)
                    .flatMap(losses -> priors.apply(origin).map(prior -> row(origin, losses, prior.amount())));
        }

        private Row row(Origin origin, Series losses, double prior) {
            return new Row(
                    origin,
                    prior,
                    Evaluation.of(origin, losses, development.pattern()).stream()
                            .map(cell -> cell.withUltimate(cell.losses() + prior * (1 - cell.shareDeveloped())))
                            .toList());
        }

        private Outcome<Ultimate> ultimate(Row row, Combination combination) {
            Ultimate prior = priors.apply(row.origin()).orThrow();
            return combination
                    .combine(row.evaluations())
                    .map(amount ->
                            Ultimate.of(amount).restingOn(development.notes()).builtOn(prior));
        }
    }
}
