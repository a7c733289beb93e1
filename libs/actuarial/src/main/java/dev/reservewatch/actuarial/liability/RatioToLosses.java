package dev.reservewatch.actuarial.liability;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.modelling.Averaging;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;

/** Friedland's ratio approach: recoveries or expenses paid, over losses paid, developed by simple averages with no tail. */
public final class RatioToLosses {
    private final Snapshot snapshot;
    private final Triangle ratios;
    private final Outcome<TriangleDevelopment> development;

    /** It follows the window and the exclusions of the study's paid basis. */
    public RatioToLosses(Study own, Snapshot losses) {
        this.snapshot = own.snapshot();
        this.ratios = snapshot.triangle(Basis.PAID).dividedBy(losses.triangle(Basis.PAID));
        this.development = TriangleDevelopment.of(
                ratios,
                Quantity.rising("ratios to the losses"),
                Averaging.by(Average.SIMPLE, own.assumptions().paid().development()),
                TailAssumptions.of(TailMethod.NONE));
    }

    /** To the ultimate losses. A ratio of zero would stay zero, so it is no answer. */
    public Outcome<Double> ultimate(Origin origin) {
        boolean current = ratios.find(origin)
                .filter(row -> row.latest() > 0
                        && row.latestMonth()
                                == snapshot.triangle(Basis.PAID).row(origin).latestMonth())
                .isPresent();
        return current
                ? development.flatMap(made -> made.ultimate(origin)).map(Ultimate::amount)
                : Outcome.declined("It has no ratio above zero at its latest date.");
    }
}
