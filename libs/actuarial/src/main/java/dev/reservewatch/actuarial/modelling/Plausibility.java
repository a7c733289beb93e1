package dev.reservewatch.actuarial.modelling;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BasisAssumptions;
import dev.reservewatch.actuarial.assumptions.TailMethod;
import dev.reservewatch.actuarial.method.ChainLadder;
import dev.reservewatch.actuarial.study.Development;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.study.Ultimate;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Cohort;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** Holds a model's results against the size of the book. A fit to a few odd cells can converge, and mean nothing. */
final class Plausibility {
    /** What is still to emerge, and its error, are at most so many times the book's losses or premium to date. */
    private static final double MOST_OF_BOOK = 3;

    /** An origin's is at most so many times the largest origin's. */
    private static final double MOST_OF_ORIGIN = 10;

    /** A note says where the reserve is so many times above or below chain ladder's, and off by that share of the book. */
    private static final double FAR = 3;

    private static final double MATERIAL = 0.01;

    private static final List<Measure> SIZES = List.of(Measure.PAID, Measure.REPORTED, Measure.BOOKED, Measure.PREMIUM);

    private final Study study;
    private final double book;
    private final double largest;

    Plausibility(Study study) {
        this.study = study;
        double growth = statedGrowth(study);
        double whole = 0;
        double one = 0;
        for (Measure measure : SIZES) {
            DoubleSummaryStatistics sizes = study.snapshot().origins().stream()
                    .mapToDouble(origin ->
                            study.snapshot().triangle(measure).latest(origin).orElse(0))
                    .summaryStatistics();
            whole = Math.max(whole, Math.abs(sizes.getSum()));
            one = Math.max(one, Math.max(sizes.getMax(), -sizes.getMin()));
        }
        this.book = growth * whole;
        this.largest = growth * one;
    }

    /** A young book that has been given a pattern or a tail may rightly grow to many times its size. */
    private static double statedGrowth(Study study) {
        double growth = 1;
        for (Development development : Outcome.answers(List.of(Basis.values()), study::development)) {
            BasisAssumptions given = study.assumptions().on(development.basis());
            if (given.benchmark() != null || given.withSuppliedPattern().tail().method() == TailMethod.CONSTANT) {
                int oldest = study.snapshot().origins().stream()
                        .mapToInt(origin -> origin.ageAt(study.snapshot().month()))
                        .max()
                        .orElse(0);
                growth = Math.max(
                        growth,
                        development.pattern().toUltimate(oldest).optional().orElse(1.0));
            }
        }
        return growth;
    }

    Outcome<Projection> check(Projection projection) {
        List<Outcome<Ultimate>> checked = new ArrayList<>();
        double toEmerge = 0;
        for (Cohort cohort : projection.cohorts()) {
            Outcome<Ultimate> estimate = projection.of(cohort);
            if (cohort instanceof Origin origin && estimate.isMade()) {
                estimate = check(origin, estimate.orThrow());
                toEmerge += estimate.map(made -> made.amount() - losses(origin))
                        .optional()
                        .orElse(0.0);
            }
            checked.add(estimate);
        }
        if (Math.abs(toEmerge) > MOST_OF_BOOK * book) {
            return Outcome.declined(beyond(toEmerge, book, "the whole book's"));
        }
        Double error = projection.stdError();
        if (error != null && !(error <= MOST_OF_BOOK * book)) {
            return Outcome.declined("The standard error is over " + Numbers.rounded(MOST_OF_BOOK, 0)
                    + " times the book's losses or premium to date, so the data do not determine the estimate.");
        }
        List<Note> notes = farFromChainLadder(toEmerge).stream().toList();
        checked.replaceAll(estimate -> estimate.map(made -> made.restingOn(notes)));
        return Outcome.of(
                new Projection(projection.cohorts(), checked, error, projection.notes(), projection.working()));
    }

    /** A method may rightly differ from chain ladder, but seldom by this much. */
    private Optional<Note> farFromChainLadder(double toEmerge) {
        List<Double> others = Outcome.answers(
                List.of(Basis.values()),
                basis -> Outcome.all(
                                study.snapshot().origins(),
                                origin -> study.ultimate(new ChainLadder(basis), origin)
                                        .map(amount -> amount - losses(origin)))
                        .map(Numbers::sum));
        double most = others.stream().mapToDouble(Double::doubleValue).max().orElse(Double.NaN);
        double least = others.stream().mapToDouble(Double::doubleValue).min().orElse(Double.NaN);
        boolean above = toEmerge > FAR * Math.max(0, most) && toEmerge - most > MATERIAL * book;
        boolean below = least > 0 && toEmerge < least / FAR && least - toEmerge > MATERIAL * book;
        return above || below
                ? Optional.of(Note.guess("The reserve is " + (above ? "over three times" : "under a third of")
                        + " that of either chain ladder. Check the working for a few cells that drive it."))
                : Optional.empty();
    }

    private Outcome<Ultimate> check(Origin origin, Ultimate estimate) {
        double toEmerge = estimate.amount() - losses(origin);
        if (!(Math.abs(toEmerge) <= MOST_OF_ORIGIN * largest)) {
            return Outcome.declined(beyond(toEmerge, largest, "the largest origin's"));
        }
        return estimate.amount() < -1e-9 * largest && losses(origin) >= 0
                ? Outcome.declined("The model takes the losses below zero, so it does not suit these data.")
                : Outcome.of(estimate);
    }

    private static String beyond(double toEmerge, double size, String whose) {
        double times = Math.abs(toEmerge) / size;
        return "The model moves the losses by " + (times < 1_000 ? Numbers.rounded(times, 1) : "over 1,000") + " times "
                + whose
                + " losses or premium to date, which is too far to rely on. Look for an odd ratio or increment to exclude.";
    }

    private double losses(Origin origin) {
        Snapshot snapshot = study.snapshot();
        return snapshot.triangle(Basis.PAID)
                .latest(origin)
                .orElse(snapshot.triangle(Basis.REPORTED).latest(origin).orElse(0));
    }
}
