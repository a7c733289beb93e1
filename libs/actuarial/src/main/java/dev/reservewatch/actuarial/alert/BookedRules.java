package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Wacek's rules: the booked ultimates against the range of the mechanical ones. */
final class BookedRules {
    private static final int PERSISTENT_VALUATIONS = 3;
    private static final double OUTSIDE_ERRORS = 2.5;
    private static final double PERSISTENT_ERRORS = 1;

    private final Study study;

    BookedRules(Study study) {
        this.study = study;
    }

    List<Finding> findings() {
        BookedPosition now = BookedPosition.of(study).orElse(null);
        double outside = now == null ? 0 : outsideAnyTail(study, now);
        // Reserves that lie above the mechanical estimates are the ones least likely to run off adversely.
        double error = outside >= 0 ? Double.NaN : standardError();
        if (now == null || Double.isNaN(error)) {
            return List.of();
        }
        double gap = Math.abs(now.outside());
        String booked = now.origins().size() == study.snapshot().cohorts().size()
                ? "Booked ultimates"
                : "Over the finished origins that are booked"
                        + (study.snapshot().prior().isPresent() ? ", without the prior row" : "")
                        + ", booked ultimates";
        String where = Finding.money(gap) + " below the mechanical range of " + Finding.money(now.low()) + " to "
                + Finding.money(now.high());
        List<Finding> findings = new ArrayList<>();
        if (outside < -OUTSIDE_ERRORS * error) {
            findings.add(new Finding(Rule.BOOKED_OUTSIDE_RANGE, "", gap, booked + " lie " + where + "."));
        }
        if (outside < -PERSISTENT_ERRORS * error && wasLow(study, PERSISTENT_VALUATIONS - 1)) {
            findings.add(new Finding(
                    Rule.BOOKED_PERSISTENTLY_LOW,
                    "",
                    gap,
                    booked + " have been low for " + PERSISTENT_VALUATIONS + " valuations running, and are now " + where
                            + "."));
        }
        return findings;
    }

    private static boolean wasLow(Study later, int valuations) {
        return valuations == 0
                || later.previous()
                        .optional()
                        .filter(earlier -> BookedPosition.of(earlier)
                                        .filter(then -> outsideAnyTail(earlier, then) < 0)
                                        .isPresent()
                                && wasLow(earlier, valuations - 1))
                        .isPresent();
    }

    /** How far outside the range the booked total lies, even after allowing for its own view of the tail. */
    private static double outsideAnyTail(Study study, BookedPosition position) {
        Origin oldest = study.snapshot().origins().get(0);
        DoubleSummaryStatistics widened = new DoubleSummaryStatistics();
        for (BookedPosition.Estimate estimate : position.estimates()) {
            widened.accept(estimate.total());
            widened.accept(estimate.total() * bookedOverOwn(study, estimate.method(), oldest));
        }
        double booked = position.bookedTotal();
        return booked - Math.max(widened.getMin(), Math.min(widened.getMax(), booked));
    }

    /** A different view of the tail moves every origin alike, and the oldest shows by how much. */
    private static double bookedOverOwn(Study study, ReservingMethod method, Origin oldest) {
        return study.snapshot()
                .booked(oldest)
                .flatMap(booked -> study.ultimate(method, oldest).map(own -> booked / own))
                .optional()
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .orElse(1.0);
    }

    /** Of the steadier basis. */
    private double standardError() {
        return Stream.of(Basis.values())
                .flatMap(basis -> study.projection(new Mack(basis)).optional().stream())
                .map(Projection::stdError)
                .filter(Objects::nonNull)
                .mapToDouble(error -> error)
                .min()
                .orElse(Double.NaN);
    }
}
