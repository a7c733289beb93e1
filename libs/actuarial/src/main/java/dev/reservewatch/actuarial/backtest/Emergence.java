package dev.reservewatch.actuarial.backtest;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What became of a segment after a valuation, and each method's estimate of that same amount.
 *
 * @param basis the losses from which it is measured
 * @param toUltimate whether it runs to the ultimates last booked, or only to the losses last valued
 */
public record Emergence(Basis basis, boolean toUltimate, double actual, Map<String, Double> expectedShares) {
    /** The experience includes what came later; the study is of the past date. */
    public static Outcome<Emergence> of(Experience experience, Study past) {
        Snapshot then = past.snapshot();
        if (experience.valuations().higher(then.valuation()) == null) {
            return Outcome.declined("it has no later valuation");
        }
        return Stream.of(Basis.values())
                .filter(basis -> Outcome.all(then.cohorts(), cohort -> then.losses(basis, cohort))
                        .isMade())
                .findFirst()
                .map(basis -> of(experience, past, basis))
                .orElseGet(() -> Outcome.declined("its origins share no basis"));
    }

    private static Outcome<Emergence> of(Experience experience, Study past, Basis basis) {
        Snapshot then = past.snapshot();
        Triangle losses = Triangle.of(experience, basis.measure());
        Triangle booked = Triangle.of(experience, Measure.BOOKED);
        boolean toUltimate = then.cohorts().stream()
                .allMatch(cohort -> booked.find(cohort)
                        .filter(row -> row.latestMonth()
                                >= losses.find(cohort).orElseThrow().latestMonth())
                        .isPresent());
        double actual = 0;
        Map<String, Double> shares = new HashMap<>();
        for (Cohort cohort : then.cohorts()) {
            Series known = then.losses(basis, cohort).orThrow();
            Series later = (toUltimate ? booked : losses).find(cohort).orElseThrow();
            actual += later.latest() - known.latest();
            OptionalDouble share = toUltimate
                    ? OptionalDouble.of(1)
                    : past.development(basis)
                            .map(development ->
                                    development.shareOfFuture(cohort, known.latestMonth(), later.latestMonth()))
                            .optional()
                            .orElse(OptionalDouble.empty());
            if (share.isEmpty()) {
                return Outcome.declined("it has no booked ultimates, and no pattern to say how much was due by now");
            }
            shares.put(cohort.label(), share.getAsDouble());
        }
        return Outcome.of(new Emergence(basis, toUltimate, actual, shares));
    }

    /** Empty if the method declined. */
    public OptionalDouble estimate(Indication indication) {
        if (indication.total().declined()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(indication.lines().stream()
                .filter(line -> expectedShares.containsKey(line.origin()))
                .mapToDouble(line -> requireNonNull(basis == Basis.PAID ? line.unpaid() : line.ibnr())
                        * requireNonNull(expectedShares.get(line.origin())))
                .sum());
    }
}
