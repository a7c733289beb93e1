package dev.reservewatch.actuarial.layer;

import static dev.reservewatch.actuarial.Figure.Kind.AMOUNT;
import static dev.reservewatch.actuarial.Figure.Kind.COUNT;
import static dev.reservewatch.actuarial.Figure.Kind.FACTOR;
import static dev.reservewatch.actuarial.Figure.Kind.STATISTIC;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.reservewatch.actuarial.Figure;
import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.assumptions.SimulationAssumptions;
import dev.reservewatch.actuarial.range.Horizon;
import dev.reservewatch.actuarial.range.Ranged;
import dev.reservewatch.actuarial.range.Ranges;
import dev.reservewatch.actuarial.range.Reserve;
import dev.reservewatch.actuarial.range.SimulatedRange;
import dev.reservewatch.actuarial.stochastic.Distribution;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.LargeClaim;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** Section II: each known claim draws its own development, and unreported claims their number and sizes. */
public record LayerSimulation() implements LayerMethod, Ranged {
    private static final double MOST_DRAWS = 1e9;
    private static final Note AT_AGGREGATE = Note.cap("Trials that pass the aggregate limit are held at it.");

    /** The working. Amounts are ultimate losses in the layer, and counts are of the claims that reach it. */
    public record Steps(
            @Figure(kind = COUNT, label = "Trials") int trials,
            @Figure(kind = STATISTIC, label = "Seed") long seed,
            SimulationAssumptions.Sampling sampling,
            List<Row> origins,

            @Figure(kind = AMOUNT, label = "Ultimate in the layer")
            Distribution amount,

            @Figure(kind = COUNT, label = "Claims in the layer")
            Distribution count)
            implements Working {}

    /**
     * One origin's working.
     *
     * @param unreportedClaims the mean number that are still to exceed the data limit
     */
    public record Row(
            Origin origin,
            @Figure(kind = COUNT, label = "Known claims") int knownClaims,

            @Figure(kind = FACTOR, label = "Mean factor to ultimate")
            double meanFactor,

            @Figure(kind = COUNT, label = "Unreported claims")
            double unreportedClaims,

            @Figure(kind = AMOUNT, label = "Ultimate in the layer")
            Distribution amount,

            @Figure(kind = COUNT, label = "Claims in the layer")
            Distribution count) {}

    private record Plan(Origin origin, List<LargeClaim> claims, double factor, double unreported) {}

    /** Each trial's amount and count. */
    private static final class Tally {
        final double[] amounts;
        final double[] counts;

        Tally(int trials) {
            amounts = new double[trials];
            counts = new double[trials];
        }

        void add(int trial, double loss) {
            amounts[trial] += loss;
            counts[trial] += loss > 0 ? 1 : 0;
        }
    }

    @Override
    public String name() {
        return "layer-simulation";
    }

    @Override
    public Class<Steps> workingType() {
        return Steps.class;
    }

    @Override
    public boolean simulates() {
        return true;
    }

    @Override
    public Outcome<Projection> project(LayerStudy layer) {
        return simulate(layer, (origin, amounts) -> {});
    }

    /** The trials are drawn again from the same seed, since a run does not keep them. */
    @Override
    public Outcome<Ranges> ranges(Study study, List<Reserve> reserves, Horizon horizon) {
        if (horizon != Horizon.ULTIMATE) {
            return Outcome.declined("The simulation has no one-year range.");
        }
        Map<Origin, double[]> trials = new LinkedHashMap<>();
        return LayerStudy.of(study)
                .flatMap(layer -> simulate(layer, trials::put))
                .map(drawn -> Ranges.ofOrigins(
                        reserves,
                        (origin, unpaid) -> new SimulatedRange(requireNonNull(trials.get(origin)), unpaid),
                        unpaid -> new SimulatedRange(
                                trials.values().stream()
                                        .reduce(MathArrays::ebeAdd)
                                        .orElseThrow(),
                                unpaid)));
    }

    private static Outcome<Projection> simulate(LayerStudy layer, BiConsumer<Origin, double[]> drawn) {
        if (!layer.claims().areListed()) {
            return Outcome.declined("It needs a listing with claims over the data limit.");
        }
        return Outcome.all(
                        layer.study().snapshot().origins(),
                        origin -> plan(layer, origin).because(() -> "Origin " + origin + " cannot be simulated."))
                .flatMap(plans -> simulate(layer, plans, drawn));
    }

    private static Projection summarise(LayerStudy layer, Steps steps, Set<Origin> capped) {
        Map<Origin, Distribution> amounts = steps.origins.stream().collect(toMap(Row::origin, Row::amount));
        Function<Origin, Outcome<Ultimate>> estimate = origin -> {
            Distribution amount = requireNonNull(amounts.get(origin));
            Ultimate mean = layer.notingZero(
                    origin,
                    layer.builtOnClaims(Ultimate.of(amount.mean()).withStdError(amount.stdDeviation()), origin));
            return Outcome.of(capped.contains(origin) ? mean.noting(AT_AGGREGATE) : mean);
        };
        return Projection.of(
                        layer.study().snapshot(),
                        () -> Outcome.declined("A prior row has no layer."),
                        estimate,
                        () -> steps)
                .withStdError(steps.amount.stdDeviation());
    }

    private static Outcome<Plan> plan(LayerStudy layer, Origin origin) {
        List<LargeClaim> claims = layer.claims().latest(origin);
        Outcome<Double> unreported = !layer.layer().unreportedClaims()
                ? Outcome.of(0.0)
                : layer.severity()
                        .expected(origin)
                        .map(expected -> Math.max(
                                0,
                                expected.ultimateCount()
                                                / layer.severity()
                                                        .distribution()
                                                        .orThrow()
                                                        .over(
                                                                layer.layer().countLimit(),
                                                                layer.layer().dataLimit())
                                        - claims.size()));
        return layer.claims()
                .factor(origin)
                .flatMap(factor -> unreported.map(count -> new Plan(origin, claims, factor, count)));
    }

    private static Outcome<Projection> simulate(
            LayerStudy layer, List<Plan> plans, BiConsumer<Origin, double[]> drawn) {
        SimulationAssumptions assumptions = layer.layer().simulation();
        double claims = plans.stream()
                .mapToDouble(plan -> plan.claims.size() + plan.unreported)
                .sum();
        if (!(claims * assumptions.trials() <= MOST_DRAWS)) {
            return Outcome.declined(
                    "There are too many claims for so many trials: raise the data limit, or lower the trials.");
        }
        long seed = layer.study().assumptions().seed();
        Trials trials = new Trials(assumptions, seed);
        Tally total = new Tally(trials.count());
        List<Row> rows = new ArrayList<>();
        Set<Origin> capped = new HashSet<>();
        for (Plan plan : plans) {
            Tally own = new Tally(trials.count());
            develop(layer, plan, trials, own);
            if (plan.unreported > 0) {
                report(layer, plan, trials, own);
            }
            double largest = StatUtils.max(own.amounts);
            if (layer.cover().capped(plan.origin, largest) < largest) {
                capped.add(plan.origin);
            }
            for (int trial = 0; trial < trials.count(); trial++) {
                own.amounts[trial] = layer.cover().capped(plan.origin, own.amounts[trial]);
                total.amounts[trial] += own.amounts[trial];
                total.counts[trial] += own.counts[trial];
            }
            drawn.accept(plan.origin, own.amounts);
            rows.add(new Row(
                    plan.origin,
                    plan.claims.size(),
                    plan.factor,
                    plan.unreported,
                    Distribution.of(own.amounts),
                    Distribution.of(own.counts)));
        }
        Steps steps = new Steps(
                trials.count(),
                seed,
                assumptions.sampling(),
                rows,
                Distribution.of(total.amounts),
                Distribution.of(total.counts));
        return Outcome.of(summarise(layer, steps, capped));
    }

    private static void develop(LayerStudy layer, Plan plan, Trials trials, Tally tally) {
        SimulationAssumptions assumptions = layer.layer().simulation();
        int age = layer.claims().age(plan.origin);
        List<Double> supplied = assumptions.factors().get(age);
        FactorDistribution factors = FactorDistribution.pivoted(
                supplied != null ? Numbers.array(supplied) : layer.claims().factorsSince(age), plan.factor);
        LayerAssumptions.Terms terms = layer.cover().terms(plan.origin);
        double correlation = assumptions.correlation();
        for (int rank = 0; rank < plan.claims.size(); rank++) {
            double reported = plan.claims.get(rank).reported();
            double percentile = (rank + 0.5) / plan.claims.size();
            if (terms.of(reported * factors.at(1)) > 0) {
                double[] draws = trials.nextVariable();
                for (int trial = 0; trial < draws.length; trial++) {
                    tally.add(
                            trial,
                            terms.of(reported
                                    * factors.at(FactorDistribution.lookUp(draws[trial], percentile, correlation))));
                }
            }
        }
    }

    private static void report(LayerStudy layer, Plan plan, Trials trials, Tally tally) {
        SizeOfLoss size = layer.severity().distribution().orThrow();
        LayerAssumptions.Terms terms = layer.cover().terms(plan.origin);
        double level = layer.cover().level(plan.origin);
        double limit = layer.layer().dataLimit();
        double reaching = size.over(terms.attachment() / level, limit);
        List<Map.Entry<Double, Double>> policies =
                List.copyOf(layer.severity().policyLimits(plan.origin).entrySet());
        int[] counts = trials.nextCounts(plan.unreported, layer.layer().simulation());
        for (int trial = 0; trial < counts.length; trial++) {
            for (int claim = 0; claim < counts[trial]; claim++) {
                double share = trials.next();
                if (share < reaching) {
                    tally.add(
                            trial,
                            terms.of(Math.min(
                                    level * size.exceededBy(share, limit), policyLimit(policies, trials.next()))));
                }
            }
        }
    }

    private static double policyLimit(List<Map.Entry<Double, Double>> policies, double draw) {
        double left = draw;
        double limit = 0;
        for (int i = 0; i < policies.size() && left >= 0; i++) {
            limit = policies.get(i).getKey();
            left -= policies.get(i).getValue();
        }
        return limit;
    }
}
