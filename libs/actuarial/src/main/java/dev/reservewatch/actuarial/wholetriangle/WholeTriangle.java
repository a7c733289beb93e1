package dev.reservewatch.actuarial.wholetriangle;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;

/** Develops every cell of an origin to ultimate, and combines the results. */
public record WholeTriangle(Basis basis) implements ReservingMethod {
    /** The working. */
    public record Steps(List<Row> origins, List<EarlyMaturity> earlyMaturity, Fit fit) implements Working {}

    /**
     * One origin's working.
     *
     * @param adjusted its evaluations after the early-maturity adjustment, if it took one
     */
    public record Row(
            Origin origin,
            List<Evaluation> evaluations,
            List<Evaluation> adjusted,

            @Figure(kind = AMOUNT, label = "Combined ultimate")
            double ultimate) {}

    @Override
    public String name() {
        return basis.label() + "-whole-triangle";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis).map(development -> project(study, development));
    }

    private Projection project(Study study, Development development) {
        Snapshot snapshot = study.snapshot();
        Ultimates ultimates = new Ultimates(
                snapshot.triangle(basis),
                development.pattern(),
                study.assumptions().on(basis),
                study.rules());
        return Projection.of(
                snapshot,
                development::priorUltimate,
                origin -> snapshot.losses(basis, origin)
                        .flatMap(losses -> ultimates.combined(origin))
                        .map(amount -> Ultimate.of(amount).restingOn(development.notes())),
                () -> steps(snapshot, ultimates, study.rules()));
    }

    private static Steps steps(Snapshot snapshot, Ultimates ultimates, Rules rules) {
        List<Row> rows = Outcome.answers(
                snapshot.origins(),
                origin -> ultimates.combined(origin).map(ultimate -> {
                    List<Evaluation> cells = ultimates.cells(origin);
                    List<Evaluation> counted = ultimates.counted(origin).orThrow();
                    return new Row(origin, cells, cells.containsAll(counted) ? List.of() : counted, ultimate);
                }));
        return new Steps(rows, ultimates.earlyMaturity(), Fit.of(rows, rules));
    }
}
