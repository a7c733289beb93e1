package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.premium.Volumes;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bornhuetter-Ferguson repeated, each time with the last ultimate as the expected losses. */
public record Benktander(Basis basis) implements ReservingMethod {
    /**
     * The working, by origin.
     *
     * @param derivedLossRatio set where the assumptions give no expected loss ratio
     */
    public record Steps(
            @Nullable DevelopedLossRatio derivedLossRatio,
            @Figure(kind = COUNT, label = "Iterations") int iterations,
            List<PremiumRow> origins,
            @Nullable OnLevelLossRatio onLevel,
            @Nullable List<Volumes.Level> levels)
            implements Working {}

    @Override
    public String name() {
        return basis.label() + "-benktander";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return project(study, basis, study.assumptions().on(basis).bf().iterations());
    }

    static Outcome<Projection> project(Study study, Basis basis, int iterations) {
        return study.development(basis)
                .flatMap(development -> ExpectedLosses.of(study, basis)
                        .map(expected -> new Iteration(study, development, expected, iterations).project()));
    }

    /** The method on one pattern and one set of expected losses. */
    private record Iteration(Study study, Development development, ExpectedLosses expected, int iterations) {
        Projection project() {
            return Projection.of(
                    study.snapshot(),
                    development::priorUltimate,
                    origin -> row(origin).map(this::ultimate),
                    this::steps);
        }

        private Outcome<PremiumRow> row(Origin origin) {
            return expected.lossRatio(origin).flatMap(ratio -> PremiumRow.of(study, development, origin, ratio));
        }

        private Ultimate ultimate(PremiumRow row) {
            List<Note> onPattern = development.notesOn(study.snapshot(), row.origin());
            if (row.shareDeveloped() >= 1
                    && study.assumptions().on(development.basis()).bf().chainLadderWhenFalling()) {
                return Ultimate.of(row.losses() / row.shareDeveloped()).restingOn(onPattern);
            }
            Ultimate ultimate = Ultimate.of(row.ultimate(iterations)).restingOn(onPattern);
            return row.isDeveloped() ? ultimate : expected.noted(ultimate, row.origin());
        }

        private Steps steps() {
            return new Steps(
                    expected.derived().orElse(null),
                    iterations,
                    Outcome.answers(study.snapshot().origins(), this::row),
                    expected.onLevel().orElse(null),
                    study.volumes().levels());
        }
    }
}
