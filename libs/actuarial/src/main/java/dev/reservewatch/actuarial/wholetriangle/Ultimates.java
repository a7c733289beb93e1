package dev.reservewatch.actuarial.wholetriangle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.assumptions.WholeTriangleAssumptions;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** One basis's triangle of ultimates, and each origin's combination of them. */
final class Ultimates {
    private final SortedMap<Origin, List<Evaluation>> rows = new TreeMap<>();
    private final Map<Integer, EarlyMaturity> early = new TreeMap<>();
    private final Combination combination;
    private final WholeTriangleAssumptions assumptions;
    private final int matureFrom;

    Ultimates(Triangle losses, DevelopmentPattern pattern, BasisAssumptions basis, Rules rules) {
        this.combination = Combination.of(basis, rules);
        this.assumptions = basis.wholeTriangle();
        this.matureFrom = requireNonNullElse(assumptions.adjustBefore(), 0);
        losses.origins().forEach(origin -> rows.put(origin, Evaluation.of(origin, losses.row(origin), pattern)));
        Map<Integer, SortedMap<Origin, Double>> ratios = new TreeMap<>();
        if (matureFrom > 0) {
            rows.keySet().forEach(origin -> addRatios(origin, ratios));
        }
        ratios.forEach((age, byOrigin) -> early.put(age, EarlyMaturity.of(age, byOrigin, rows.firstKey())));
    }

    private void addRatios(Origin origin, Map<Integer, SortedMap<Origin, Double>> ratios) {
        Outcome<Double> mature = combination.combine(mature(origin));
        for (Evaluation cell : cells(origin)) {
            if (cell.age() < matureFrom) {
                SortedMap<Origin, Double> atAge = ratios.computeIfAbsent(cell.age(), age -> new TreeMap<>());
                if (mature.isMade() && cell.ultimate() != 0) {
                    atAge.put(origin, mature.orThrow() / cell.ultimate());
                }
            }
        }
    }

    List<Evaluation> cells(Origin origin) {
        return rows.getOrDefault(origin, List.of());
    }

    List<EarlyMaturity> earlyMaturity() {
        return List.copyOf(early.values());
    }

    /** The evaluations that are combined: the mature ones, or for want of any, the immature ones adjusted. */
    Outcome<List<Evaluation>> counted(Origin origin) {
        List<Evaluation> mature = mature(origin);
        return !mature.isEmpty()
                ? Outcome.of(mature)
                : Outcome.all(
                        cells(origin),
                        cell -> adjustment(origin, cell.age())
                                .map(factor -> cell.withUltimate(cell.ultimate() * factor)));
    }

    Outcome<Double> combined(Origin origin) {
        return counted(origin).flatMap(combination::combine);
    }

    private List<Evaluation> mature(Origin origin) {
        return matureFrom == 0
                ? cells(origin)
                : cells(origin).stream()
                        .filter(cell -> cell.age() >= matureFrom)
                        .toList();
    }

    private Outcome<Double> adjustment(Origin origin, int age) {
        Double given = assumptions.adjustments().get(age);
        return given != null
                ? Outcome.of(given)
                : requireNonNull(early.get(age)).factor(origin, rows.firstKey());
    }
}
