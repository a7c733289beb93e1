package dev.reservewatch.actuarial.drift;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.development.Selection;
import dev.reservewatch.actuarial.premium.Premiums;
import dev.reservewatch.actuarial.prior.PriorRow;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Fitting;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.tail.Tail;
import dev.reservewatch.actuarial.triangle.AgeGrid;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.stream.IntStream;

/** Fittings that keep all or part of the pattern that an earlier valuation had. */
record HeldPatterns(Study earlier) {
    /** The earlier factors and tail. Only the prior row is cast again, from its new amounts. */
    Fitting whole() {
        return (snapshot, basis, assumptions, premiums, rules) -> then(snapshot, basis, assumptions)
                .map(then -> join(then, then.tail(), snapshot, assumptions, premiums));
    }

    /** New factors inside the triangle, and the earlier pattern from where they end. */
    Fitting tail() {
        return this::withEarlierTail;
    }

    private Outcome<Development> withEarlierTail(
            Snapshot snapshot, Basis basis, BasisAssumptions assumptions, Premiums premiums, Rules rules) {
        Outcome<Development> refitted = Development.of(snapshot, basis, assumptions, premiums, rules);
        if (!(refitted instanceof Outcome.Made<Development> now)) {
            return refitted;
        }
        return then(snapshot, basis, assumptions)
                .map(then ->
                        join(now.value(), tailAfter(now.value().selection(), then), snapshot, assumptions, premiums));
    }

    private static Tail tailAfter(Selection selection, Development then) {
        DevelopmentPattern held = then.pattern();
        AgeGrid grid = selection.grid();
        double[] factors = IntStream.iterate(
                        selection.tailAge(), age -> age < held.endAge(), age -> age + grid.spacing())
                .mapToDouble(age -> toUltimate(held, age) / toUltimate(held, age + grid.step()))
                .toArray();
        return new Tail(
                then.tail().method(),
                selection.withTail(factors),
                null,
                null,
                List.of(),
                then.tail().weighing(),
                null);
    }

    private static double toUltimate(DevelopmentPattern pattern, int age) {
        return pattern.toUltimate(age).optional().orElse(Double.NaN);
    }

    private Outcome<Development> then(Snapshot later, Basis basis, BasisAssumptions assumptions) {
        return Development.of(
                earlier.snapshot().view(later.viewed()), basis, assumptions, earlier.premiums(), earlier.rules());
    }

    private Development join(
            Development factors, Tail tail, Snapshot snapshot, BasisAssumptions assumptions, Premiums premiums) {
        return new Development(
                factors.basis(),
                factors.losses().withTail(tail),
                PriorRow.of(snapshot, factors.basis(), premiums, assumptions.priorRow(), earlier.rules())
                        .flatMap(row -> row.backCast(tail.pattern(), tail.rowReserve())));
    }
}
