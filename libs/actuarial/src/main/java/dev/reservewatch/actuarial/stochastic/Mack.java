package dev.reservewatch.actuarial.stochastic;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.MomentRange;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chain ladder with Mack's standard errors, and the one-year error of Merz and Wüthrich. */
public record Mack(Basis basis) implements Ranged {
    /** The working. The tests are absent where the triangle is too small for them, and the run-off unless factors are by volume. */
    public record Steps(
            List<Factor> factors,
            @Nullable Factor tail,
            List<Errors> origins,
            Errors total,
            MackTests.@Nullable Result calendarYearTest,
            MackTests.@Nullable Result correlationTest,
            @Nullable List<ErrorRunOff.Year> runOff)
            implements Working {}

    /**
     * The uncertainty of one factor.
     *
     * @param links how many ratios measure it; under two, its sigma is extrapolated
     */
    public record Factor(
            @Figure(kind = COUNT, label = "Age in months") int age,
            @Figure(kind = COUNT, label = "Link ratios") int links,
            @Figure(kind = STATISTIC, label = "Sigma") double sigma,

            @Figure(kind = FACTOR, label = "Standard error of the factor")
            double stdError) {}

    /**
     * Standard errors of one origin's reserve, or of the total.
     *
     * @param oneYear of the next twelve months' development result, without the tail; only for volume-weighted factors
     */
    public record Errors(
            String origin,
            @Figure(kind = AMOUNT, label = "Standard error") double stdError,
            @Figure(kind = AMOUNT, label = "Process error") double process,

            @Figure(kind = AMOUNT, label = "Parameter error")
            double parameter,

            @Figure(kind = AMOUNT, label = "One-year error") @Nullable
            Double oneYear) {}

    @Override
    public String name() {
        return basis.label() + "-mack";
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
        return study.development(basis)
                .flatMap(development -> project(
                        study.snapshot(), development, study.assumptions().on(basis)));
    }

    @Override
    public Outcome<Ranges> ranges(Study study, List<Reserve> reserves, Horizon horizon) {
        Steps steps = (Steps) study.projection(this).orThrow().working().get();
        Function<Errors, @Nullable Double> error =
                errors -> horizon == Horizon.ULTIMATE ? Numbers.orNull(errors.stdError()) : errors.oneYear();
        if (Stream.concat(steps.origins().stream(), Stream.of(steps.total()))
                .anyMatch(errors -> error.apply(errors) == null)) {
            return Outcome.declined(
                    horizon == Horizon.ULTIMATE
                            ? "The range is too wide to mean anything."
                            : "A one-year range needs volume-weighted factors.");
        }
        Map<String, Errors> byOrigin = steps.origins().stream().collect(toMap(Errors::origin, errors -> errors));
        return Outcome.of(Ranges.ofOrigins(
                reserves,
                (origin, unpaid) -> new MomentRange(
                        unpaid, requireNonNull(error.apply(requireNonNull(byOrigin.get(origin.label()))))),
                unpaid -> new MomentRange(unpaid, requireNonNull(error.apply(steps.total())))));
    }

    private static Outcome<Projection> project(
            Snapshot snapshot, Development development, BasisAssumptions assumptions) {
        Outcome<Variances> variances = Variances.of(development.selection(), assumptions);
        if (!(variances instanceof Outcome.Made<Variances> measured)) {
            return Outcome.declined(variances.whyDeclined());
        }
        return Outlook.of(snapshot, development)
                .map(outlooks -> project(
                        snapshot,
                        development,
                        outlooks,
                        new MackModel(development, measured.value(), assumptions, outlooks)));
    }

    private static Projection project(
            Snapshot snapshot, Development development, List<Outlook> outlooks, MackModel model) {
        Function<Origin, Outcome<Ultimate>> estimate = origin -> {
            Outlook outlook = Outlook.find(outlooks, snapshot, origin);
            return Outcome.of(outlook.estimate(outlook.ultimate(), model.stdError(outlook), development));
        };
        return Projection.of(snapshot, development::priorUltimate, estimate, model::steps)
                .withStdError(model.totalStdError())
                .withNotes(Outlook.notes(snapshot, development, outlooks));
    }
}
