package dev.reservewatch.actuarial.counts;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.Average;
import dev.reservewatch.actuarial.assumptions.DevelopmentAssumptions;
import dev.reservewatch.actuarial.assumptions.TailAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.development.Quantity;
import dev.reservewatch.actuarial.modelling.Averaging;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.TriangleDevelopment;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.function.Function;

/** The chain ladders on the reported and the closed claims, by volume and with no tail. */
record ClaimCounts(TriangleDevelopment reported, Outcome<TriangleDevelopment> closed) {
    /** They follow the window and the exclusions of that basis. */
    static Outcome<ClaimCounts> of(Study study, Basis basis) {
        DevelopmentAssumptions given =
                Averaging.by(Average.VOLUME, study.assumptions().on(basis).development());
        Function<Measure, Outcome<TriangleDevelopment>> develop = measure -> TriangleDevelopment.of(
                study.snapshot().triangle(measure), Quantity.of(measure), given, TailAssumptions.of(TailMethod.NONE));
        return develop.apply(Measure.REPORTED_COUNT)
                .map(reported -> new ClaimCounts(reported, develop.apply(Measure.CLOSED_COUNT)));
    }

    /** The mean of the two ultimates, the closed one with that tail. Where no closed claims can be developed, the reported one. */
    Outcome<Ultimate> ultimate(Origin origin, double closedTail) {
        return reported.ultimate(origin)
                .map(onReported -> closed.flatMap(development -> development.ultimate(origin))
                        .optional()
                        .filter(onClosed -> onClosed.amount() > 0 || onReported.amount() == 0)
                        .map(onClosed -> Ultimate.of((onReported.amount() + onClosed.amount() * closedTail) / 2)
                                .builtOn(onReported)
                                .builtOn(onClosed))
                        .orElseGet(() -> onReported.restingOn(List.of(Note.fallback(
                                "With no closed claims to develop, the count is from the reported ones alone.")))));
    }

    /**
     * The closed claims' ultimate over the reported ones', for the oldest origin that has both. It is under 1 where claims
     * are still open at the last age, or where those closed without payment are not counted.
     */
    double closedShare(List<Origin> origins, double closedTail) {
        return Outcome.answers(
                        origins,
                        origin -> reported.ultimate(origin)
                                .flatMap(all -> closed.flatMap(development -> development.ultimate(origin))
                                        .map(some -> closedTail * some.amount() / all.amount())))
                .stream()
                .filter(Double::isFinite)
                .findFirst()
                .orElse(1.0);
    }

    static String shortOfReported(double closedShare) {
        return "Closed claims end at " + Numbers.percent(closedShare)
                + " of the reported ones. Count those closed without payment too, or set claimCounts.closedTail.";
    }
}
