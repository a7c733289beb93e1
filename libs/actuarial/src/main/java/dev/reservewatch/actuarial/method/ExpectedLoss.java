package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Premium times the expected loss ratio, whatever has emerged. It follows the reported assumptions where it can. */
public record ExpectedLoss() implements ReservingMethod {
    /** The working, by origin. */
    public record Steps(Basis basis, @Nullable DevelopedLossRatio derivedLossRatio, List<Row> origins)
            implements Working {}

    /** One origin's working. */
    public record Row(Origin origin, double premium, double lossRatio) {}

    @Override
    public String name() {
        return "expected-loss";
    }

    @Override
    public Outcome<Projection> project(Study study) {
        Basis basis = study.leadingBasis();
        return ExpectedLosses.of(study, basis).map(expected -> {
            Function<Origin, Outcome<Row>> row = origin -> Outcome.of(
                            study.premiums().of(origin), () -> "There is no premium.")
                    .flatMap(premium -> expected.lossRatio(origin).map(ratio -> new Row(origin, premium, ratio)));
            return Projection.of(
                    study.snapshot(),
                    study::priorUltimate,
                    origin -> row.apply(origin)
                            .map(steps -> Ultimate.of(steps.premium() * steps.lossRatio())
                                    .withNote(study.premiums().note(origin))),
                    List.of(),
                    () -> new Steps(
                            basis,
                            expected.derived().orElse(null),
                            Outcome.answers(study.snapshot().origins(), row)));
        });
    }
}
