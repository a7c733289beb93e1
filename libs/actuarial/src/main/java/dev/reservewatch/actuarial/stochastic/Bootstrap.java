package dev.reservewatch.actuarial.stochastic;

import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BootstrapAssumptions;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;

/** The over-dispersed Poisson bootstrap of England and Verrall. Its ultimate is the mean of the trials. */
public record Bootstrap(Basis basis) implements Ranged {
    private static final int USUAL_TRIALS = 10_000;
    private static final long MOST_DRAWS = 500_000_000;
    private static final long MOST_RESULTS = 20_000_000;

    /** The working. Each distribution is of the development still to come on this basis. */
    public record Steps(
            @Figure(kind = COUNT, label = "Trials") int trials,
            @Figure(kind = STATISTIC, label = "Seed") long seed,
            BootstrapAssumptions.Residuals residuals,

            @Figure(kind = STATISTIC, label = "Scale parameter")
            double scale,

            SortedMap<Origin, Distribution> origins,
            Distribution total)
            implements Working {}

    private record Simulated(Steps steps, Futures futures, List<Note> notes) {}

    @Override
    public String name() {
        return basis.label() + "-bootstrap";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public boolean isWanted(Study study) {
        return study.assumptions().on(basis).bootstrap().trials() != null;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public Outcome<Projection> project(Study study) {
        return study.development(basis).flatMap(development -> project(study, development));
    }

    /** The trials are drawn again from the same seed, since a run does not keep them. */
    @Override
    public Outcome<Ranges> ranges(Study study, List<Reserve> reserves, Horizon horizon) {
        if (horizon != Horizon.ULTIMATE) {
            return Outcome.declined("The bootstrap has no one-year range.");
        }
        Development development = study.development(basis).orThrow();
        return Outlook.of(study.snapshot(), development)
                .flatMap(outlooks -> simulate(study, development, outlooks))
                .map(simulated -> simulated.futures().ranges(reserves));
    }

    private Outcome<Projection> project(Study study, Development development) {
        Outcome<List<Outlook>> outlooks = Outlook.of(study.snapshot(), development);
        if (!(outlooks instanceof Outcome.Made<List<Outlook>> modelled)) {
            return Outcome.declined(outlooks.whyDeclined());
        }
        return simulate(study, development, modelled.value())
                .map(simulated -> summarise(study.snapshot(), development, modelled.value(), simulated));
    }

    private static Projection summarise(
            Snapshot snapshot, Development development, List<Outlook> outlooks, Simulated simulated) {
        Steps steps = simulated.steps();
        Function<Origin, Outcome<Ultimate>> estimate = origin -> {
            Outlook outlook = Outlook.find(outlooks, snapshot, origin);
            Distribution future = requireNonNull(steps.origins().get(origin));
            return Outcome.of(outlook.estimate(outlook.losses() + future.mean(), future.stdDeviation(), development)
                    .restingOn(simulated.notes()));
        };
        return Projection.of(snapshot, development::priorUltimate, estimate, () -> steps)
                .withStdError(steps.total().stdDeviation())
                .withNotes(Outlook.notes(snapshot, development, outlooks));
    }

    private Outcome<Simulated> simulate(Study study, Development selected, List<Outlook> outlooks) {
        Triangle losses = study.snapshot().triangle(basis);
        Outcome<TriangleDevelopment> volumeWeighted = TriangleDevelopment.of(
                losses,
                Quantity.of(basis.measure()),
                DevelopmentAssumptions.DEFAULT.withStep(
                        selected.pattern().grid().step()),
                TailAssumptions.of(TailMethod.NONE));
        if (!(volumeWeighted instanceof Outcome.Made<TriangleDevelopment> model)) {
            return Outcome.declined(volumeWeighted.whyDeclined());
        }
        Outcome<OdpFit> fitted = OdpFit.of(losses, model.value().pattern());
        if (!(fitted instanceof Outcome.Made<OdpFit> made)) {
            return Outcome.declined(fitted.whyDeclined());
        }
        OdpFit fit = made.value();
        Selection factors = model.value().selection();
        boolean checked = study.rules().checkedBootstrap();
        OdpCheck check = new OdpCheck(fit, selected.selection(), outlooks);
        Optional<String> objection = checked ? check.objection() : Optional.empty();
        if (objection.isPresent()) {
            return Outcome.declined(objection.get());
        }
        BootstrapAssumptions assumptions = study.assumptions().on(basis).bootstrap();
        int trials = requireNonNullElse(assumptions.trials(), USUAL_TRIALS);
        long most = Math.min(
                MOST_DRAWS / fit.increments().size(),
                MOST_RESULTS / losses.origins().size());
        if (trials > most) {
            return Outcome.declined("A triangle of this size allows at most " + most + " trials.");
        }
        boolean leveraged = assumptions.residuals() == BootstrapAssumptions.Residuals.HAT && fit.allowsLeverages();
        long seed = study.assumptions().seed();
        Resampler resampler = new Resampler(
                fit,
                leveraged ? fit.byLeverage() : fit.byDegreesOfFreedom(),
                factors,
                checked ? check.leastDivisors(factors.size()) : new double[factors.size()],
                selected.selection().size(),
                seed);
        Futures futures = Futures.draw(resampler, losses, outlooks, trials);
        if (!futures.areFinite()) {
            return Outcome.declined("Some trials are too large to state.");
        }
        Steps steps = new Steps(
                trials,
                seed,
                leveraged ? BootstrapAssumptions.Residuals.HAT : BootstrapAssumptions.Residuals.DOF,
                fit.scale(),
                futures.byOrigin(),
                futures.total());
        return Outcome.of(new Simulated(steps, futures, OdpCheck.held(resampler.heldTrials())));
    }
}
