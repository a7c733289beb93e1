package dev.reservewatch.actuarial.growth;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Exclusion;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;

/**
 * Clark's likelihood of the increments. Given a curve, the best level of a pool of origins is its losses over its volume
 * times growth. So the levels drop out, and the likelihood depends on the curve alone.
 */
final class Likelihood {
    /** The ages between two of an origin's cells. They need not be regular. */
    private record Span(int from, int to) {}

    private record Increment(Span span, double volume, double amount) {}

    /** The increments of the origins that share one level: each origin's own, or in the Cape Cod form all of them. */
    private record Pool(List<Increment> increments, double losses) {
        static Pool of(List<Increment> increments) {
            return new Pool(
                    increments,
                    increments.stream().mapToDouble(Increment::amount).sum());
        }

        DerivativeStructure usedUp(GrowthCurve curve) {
            DerivativeStructure sum = GrowthCurve.ZERO;
            for (Increment increment : increments) {
                sum = sum.add(
                        curve.between(increment.span.from, increment.span.to).multiply(increment.volume));
            }
            return sum;
        }

        DerivativeStructure level(GrowthCurve curve) {
            return usedUp(curve).reciprocal().multiply(losses);
        }
    }

    private final Study study;
    private final Basis basis;
    private final Clark.Form form;
    private final Map<Origin, Pool> own = new LinkedHashMap<>();
    private final List<Pool> pools;
    private final Map<Span, Double> bySpan = new LinkedHashMap<>();

    Likelihood(Study study, Basis basis, Clark.Form form) {
        this.study = study;
        this.basis = basis;
        this.form = form;
        for (Origin origin : study.snapshot().triangle(basis).origins()) {
            volume(origin)
                    .optional()
                    .filter(volume -> volume > 0)
                    .ifPresent(volume -> own.put(origin, Pool.of(increments(origin, volume))));
        }
        Stream<Pool> all = form == Clark.Form.LDF
                ? own.values().stream()
                : Stream.of(Pool.of(own.values().stream()
                        .flatMap(pool -> pool.increments.stream())
                        .toList()));
        this.pools = all.filter(pool -> pool.losses > 0).toList();
        pools.forEach(pool ->
                pool.increments.forEach(increment -> bySpan.merge(increment.span, increment.amount, Double::sum)));
    }

    private Outcome<Double> volume(Origin origin) {
        return form == Clark.Form.LDF ? Outcome.of(1.0) : study.volumes().levelled(origin);
    }

    private List<Increment> increments(Origin origin, double volume) {
        Series row = study.snapshot().triangle(basis).row(origin);
        List<Exclusion> exclusions = study.assumptions().on(basis).development().exclude();
        List<Increment> increments = new ArrayList<>();
        for (int i = 0; i < row.size(); i++) {
            Span span = new Span(i == 0 ? 0 : origin.ageAt(row.month(i - 1)), origin.ageAt(row.month(i)));
            if (exclusions.stream().noneMatch(exclusion -> exclusion.matches(origin, span.from, span.to - span.from))) {
                increments.add(new Increment(span, volume, row.amount(i) - (i == 0 ? 0 : row.amount(i - 1))));
            }
        }
        // An origin that is wholly excluded still needs its level. As one increment, it says nothing of the curve.
        return increments.isEmpty() && form == Clark.Form.LDF
                ? List.of(new Increment(new Span(0, origin.ageAt(row.latestMonth())), volume, row.latest()))
                : increments;
    }

    Basis basis() {
        return basis;
    }

    Clark.Form form() {
        return form;
    }

    boolean canBeFitted() {
        return bySpan.keySet().stream().map(Span::to).distinct().count() >= 3 && freedom() > 0;
    }

    private int freedom() {
        return pools.stream().mapToInt(pool -> pool.increments.size() - 1).sum() - 2;
    }

    /** Those in the fit. */
    double losses() {
        return pools.stream().mapToDouble(Pool::losses).sum();
    }

    /** Its logarithm, for each unit of the losses, and but for a constant. */
    DerivativeStructure at(GrowthCurve curve) {
        DerivativeStructure sum = GrowthCurve.ZERO;
        for (Map.Entry<Span, Double> span : bySpan.entrySet()) {
            if (span.getValue() != 0) {
                sum = sum.add(curve.between(span.getKey().from, span.getKey().to)
                        .log()
                        .multiply(span.getValue()));
            }
        }
        for (Pool pool : pools) {
            sum = sum.subtract(pool.usedUp(curve).log().multiply(pool.losses));
        }
        return sum.divide(losses());
    }

    /** The variance of an increment over its mean. */
    double scale(GrowthCurve curve) {
        double squares = 0;
        for (Pool pool : pools) {
            double level = pool.level(curve).getValue();
            for (Increment increment : pool.increments) {
                double mean = level
                        * increment.volume
                        * curve.between(increment.span.from, increment.span.to).getValue();
                squares += increment.amount == mean ? 0 : (increment.amount - mean) * (increment.amount - mean) / mean;
            }
        }
        return squares / freedom();
    }

    private Pool pool(Origin origin) {
        return form == Clark.Form.LDF ? requireNonNull(own.get(origin)) : pools.get(0);
    }

    /** An origin's ultimate on the whole curve. */
    Outcome<DerivativeStructure> expected(GrowthCurve curve, Origin origin) {
        return volume(origin)
                .flatMap(volume -> volume < 0 || pool(origin).losses < 0
                        ? Outcome.declined("A growth curve cannot run from "
                                + (volume < 0 ? study.volumes().name() : "losses") + " below zero.")
                        : Outcome.of(pool(origin).level(curve).multiply(volume)));
    }

    /** Null unless the origins share one. */
    @Nullable
    Double lossRatio(GrowthCurve curve) {
        return form == Clark.Form.LDF ? null : pools.get(0).level(curve).getValue();
    }

    /** What the errors in the pools' levels add to the sum of those reserves, for a scale of 1. */
    double varianceInLevels(Map<Origin, Double> reserves) {
        if (form == Clark.Form.CAPE_COD) {
            double total = Numbers.sum(reserves.values());
            return total * total / losses();
        }
        return reserves.entrySet().stream()
                .filter(reserve -> reserve.getValue() != 0)
                .mapToDouble(reserve -> reserve.getValue() * reserve.getValue() / pool(reserve.getKey()).losses)
                .sum();
    }
}
