package dev.reservewatch.actuarial.method;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.RATIO;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.premium.Volumes;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Premium times the expected loss ratio, whatever has emerged. It follows the reported assumptions where it can. */
public record ExpectedLoss() implements ReservingMethod {
    /** The working, by origin. */
    public record Steps(
            Basis basis,
            @Nullable DevelopedLossRatio derivedLossRatio,
            List<Row> origins,
            @Nullable OnLevelLossRatio onLevel,
            @Nullable List<Volumes.Level> levels)
            implements Working {}

    /** One origin's working. */
    public record Row(
            Origin origin,
            @Figure(kind = AMOUNT, label = "Premium") double premium,

            @Figure(kind = RATIO, label = "Expected loss ratio")
            double lossRatio) {}

    @Override
    public String name() {
        return "expected-loss";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        Basis basis = study.leadingBasis();
        return ExpectedLosses.of(study, basis)
                .map(expected -> Projection.of(
                        study.snapshot(), study::priorUltimate, expected::of, () -> steps(study, basis, expected)));
    }

    private static Steps steps(Study study, Basis basis, ExpectedLosses expected) {
        return new Steps(
                basis,
                expected.derived().orElse(null),
                Outcome.answers(study.snapshot().origins(), origin -> row(study, expected, origin)),
                expected.onLevel().orElse(null),
                study.volumes().levels());
    }

    private static Outcome<Row> row(Study study, ExpectedLosses expected, Origin origin) {
        return study.volumes()
                .of(origin)
                .flatMap(premium -> expected.lossRatio(origin).map(ratio -> new Row(origin, premium, ratio)));
    }
}
