package dev.reservewatch.actuarial.method;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.premium.DevelopedLossRatio;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Each origin's latest losses plus the undeveloped share of its expected losses. */
public record BornhuetterFerguson(Basis basis) implements ReservingMethod {

    /**
     * The working, by origin.
     *
     * @param derivedLossRatio set where the assumptions give no expected loss ratio
     */
    public record Steps(@Nullable DevelopedLossRatio derivedLossRatio, List<Row> origins) implements Working {}

    /** One origin's working. */
    public record Row(Origin origin, double losses, double premium, double lossRatio, double shareDeveloped) {
        double ultimate() {
            return losses + premium * lossRatio * (1 - shareDeveloped);
        }
    }

    @Override
    public String name() {
        return basis.label() + "-bf";
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis)
                .flatMap(development -> ExpectedLosses.of(study, basis).map(expected -> {
                    Function<Origin, Outcome<Row>> row = origin -> row(study, development.pattern(), expected, origin);
                    return Projection.of(
                            study.snapshot(),
                            development::priorUltimate,
                            origin -> row.apply(origin)
                                    .map(steps -> Ultimate.of(steps.ultimate())
                                            .withNote(study.premiums().note(origin))),
                            development.notes(),
                            () -> new Steps(
                                    expected.derived().orElse(null),
                                    study.snapshot().origins().stream()
                                            .flatMap(origin -> row.apply(origin).optional().stream())
                                            .toList()));
                }));
    }

    private Outcome<Row> row(Study study, DevelopmentPattern pattern, ExpectedLosses expected, Origin origin) {
        OptionalDouble premium = study.premiums().of(origin);
        if (premium.isEmpty()) {
            return Outcome.declined("There is no premium.");
        }
        return study.snapshot()
                .losses(basis, origin)
                .flatMap(losses -> expected.lossRatio(origin)
                        .flatMap(ratio -> pattern.shareDeveloped(origin.ageAt(losses.latestMonth()))
                                .map(share -> new Row(origin, losses.latest(), premium.getAsDouble(), ratio, share))));
    }
}
