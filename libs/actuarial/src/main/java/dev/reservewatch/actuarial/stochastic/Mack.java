package dev.reservewatch.actuarial.stochastic;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chain ladder with Mack's standard errors, and the one-year error of Merz and Wüthrich. */
public record Mack(Basis basis) implements ReservingMethod {
    /** The working. The tests are absent where the triangle is too small for them. */
    public record Steps(
            List<Factor> factors,
            @Nullable Factor tail,
            List<Errors> origins,
            Errors total,
            MackTests.@Nullable Result calendarYearTest,
            MackTests.@Nullable Result correlationTest)
            implements Working {}

    /**
     * The uncertainty of one factor.
     *
     * @param links how many ratios measure it; under two, its sigma is extrapolated
     */
    public record Factor(int age, int links, double sigma, double stdError) {}

    /**
     * Standard errors of one origin's reserve, or of the total.
     *
     * @param oneYear of the next twelve months' development result, without the tail; only for volume-weighted factors
     */
    public record Errors(
            String origin,
            double stdError,
            double process,
            double parameter,
            @Nullable Double oneYear) {}

    @Override
    public String name() {
        return basis.label() + "-mack";
    }

    @Override
    public boolean followsPaidPattern() {
        return basis == Basis.PAID;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        BasisAssumptions assumptions = study.assumptions().on(basis);
        return study.development(basis)
                .flatMap(development -> Variances.of(development.selection(), assumptions)
                        .flatMap(variances -> Outlook.of(study.snapshot(), development)
                                .map(outlooks -> {
                                    MackModel model = new MackModel(development, variances, assumptions, outlooks);

                                    return Projection.of(
                                                    study.snapshot(),
                                                    development::priorUltimate,
                                                    origin -> {
                                                        Outlook outlook = outlooks.get(Collections.binarySearch(
                                                                study.snapshot().origins(), origin));
                                                        return Outcome.of(new Ultimate(
                                                                outlook.ultimate(),
                                                                model.stdError(outlook),
                                                                List.of()));
                                                    },
                                                    Outlook.notes(study.snapshot(), development, outlooks),
                                                    model::steps)
                                            .withStdError(model.totalStdError());
                                })));
    }
}
