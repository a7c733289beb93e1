package dev.reservewatch.close;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.assumptions.SumAssumptions;
import dev.reservewatch.actuarial.triangle.AllPrior;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.formats.runs.RecordedRun;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Gives a sum's IBNR back to its parts, origin by origin and to the last decimal. */
final class Allocation {
    /** One cohort of one part, with what its share could be in proportion to. */
    private record Claimant(String part, Cohort cohort, BigDecimal reported, double weight, double caseReserves) {}

    private Allocation() {}

    /** Each part's ultimates. Where the chosen weights are all zero, case reserves stand in, then reported losses, then equal shares. */
    static Map<String, Map<Cohort, BigDecimal>> of(
            Position sum, SumAssumptions how, Map<String, RecordedRun> runs, CloseRequest request) {
        Map<String, Map<Cohort, BigDecimal>> ultimates = new HashMap<>();
        how.of().forEach(part -> ultimates.put(part, new HashMap<>()));
        for (Position.Held held : sum.cohorts()) {
            List<Claimant> claimants = how.of().stream()
                    .flatMap(part ->
                            claimants(part, requireNonNull(runs.get(part)), held.origin(), how, request).stream())
                    .toList();
            List<Double> weights = Stream.<ToDoubleFunction<Claimant>>of(
                            Claimant::weight, Claimant::caseReserves, one -> one.reported.doubleValue(), one -> 1)
                    .map(weight -> claimants.stream()
                            .map(one -> Math.max(0, weight.applyAsDouble(one)))
                            .toList())
                    .filter(some -> Numbers.sum(some) > 0)
                    .findFirst()
                    .orElse(List.of());
            BigDecimal reported = claimants.stream().map(Claimant::reported).reduce(BigDecimal.ZERO, BigDecimal::add);
            List<BigDecimal> shares = exact(held.ultimate().subtract(reported), weights);
            for (int i = 0; i < shares.size(); i++) {
                Claimant claimant = claimants.get(i);
                requireNonNull(ultimates.get(claimant.part)).put(claimant.cohort, claimant.reported.add(shares.get(i)));
            }
        }
        return ultimates;
    }

    private static List<Claimant> claimants(
            String part, RecordedRun run, Cohort ofSum, SumAssumptions how, CloseRequest request) {
        List<Cohort> cohorts = run.study().snapshot().cohorts().stream()
                .filter(cohort ->
                        cohort.equals(ofSum) || (ofSum instanceof AllPrior && cohort.lastMonth() <= ofSum.lastMonth()))
                .toList();
        List<Claimant> claimants = new ArrayList<>();
        for (Cohort cohort : cohorts) {
            Function<Measure, Optional<BigDecimal>> latest = measure -> Booking.latest(
                            run.input().cells(), cohort, measure, run.input().valuation())
                    .map(request::round);
            BigDecimal paid = latest.apply(Measure.PAID).orElse(BigDecimal.ZERO);
            BigDecimal reported = latest.apply(Measure.REPORTED).orElse(paid);
            double caseReserves = reported.subtract(paid).doubleValue();
            double weight = switch (requireNonNull(how.allocate())) {
                case PREMIUM ->
                    ofSum instanceof Origin origin
                            ? run.study().premiums().of(origin).orElse(0)
                            : 0;
                case CASE_RESERVES -> caseReserves;
                case WEIGHTS -> requireNonNull(how.weights().get(part)) / cohorts.size();
            };
            claimants.add(new Claimant(part, cohort, reported, weight, caseReserves));
        }
        return claimants;
    }

    /** Shares at the total's own scale. The running total is what is rounded, so they add up to it. */
    static List<BigDecimal> exact(BigDecimal total, List<Double> weights) {
        BigDecimal all = weights.stream().map(BigDecimal::valueOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal running = BigDecimal.ZERO;
        BigDecimal placed = BigDecimal.ZERO;
        for (double weight : weights) {
            running = running.add(BigDecimal.valueOf(weight));
            BigDecimal reached = total.multiply(running).divide(all, total.scale(), RoundingMode.HALF_UP);
            shares.add(reached.subtract(placed));
            placed = reached;
        }
        return shares;
    }
}
