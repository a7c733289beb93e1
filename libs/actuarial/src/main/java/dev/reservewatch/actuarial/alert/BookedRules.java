package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.AlertAssumptions.Rule;
import dev.reservewatch.actuarial.mechanical.MechanicalAverage;
import dev.reservewatch.actuarial.stochastic.Mack;
import dev.reservewatch.actuarial.study.Projection;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Wacek's rules: the booked ultimates against the range of the mechanical ones. */
final class BookedRules {
    private static final int PERSISTENT_VALUATIONS = 3;
    /** Before this many origins, the mechanical estimates are mostly tail and their errors mostly guesswork. */
    private static final int LEAST_ORIGINS = 5;

    private static final double OUTSIDE_ERRORS = 2.5;
    private static final double PERSISTENT_ERRORS = 1;

    private final Study study;

    /** The totals over the origins that are booked, and how far outside the range they lie even after allowing for the tail. */
    private record Position(double booked, double low, double high, double outside) {}

    BookedRules(Study study) {
        this.study = study;
    }

    List<Finding> findings() {
        Position now = position(study).orElse(null);
        double error = now == null || now.outside == 0 ? Double.NaN : standardError();
        if (now == null || Double.isNaN(error)) {
            return List.of();
        }
        double gap = now.outside < 0 ? now.low - now.booked : now.booked - now.high;
        String where = Finding.money(gap) + (now.outside < 0 ? " below" : " above") + " the mechanical range of "
                + Finding.money(now.low) + " to " + Finding.money(now.high);
        List<Finding> findings = new ArrayList<>();
        if (Math.abs(now.outside) > OUTSIDE_ERRORS * error) {
            findings.add(new Finding(Rule.BOOKED_OUTSIDE_RANGE, "", gap, "Booked ultimates lie " + where + "."));
        }
        if (now.outside < -PERSISTENT_ERRORS * error && wasLow(study, PERSISTENT_VALUATIONS - 1)) {
            findings.add(new Finding(
                    Rule.BOOKED_PERSISTENTLY_LOW,
                    "",
                    gap,
                    "Booked ultimates have been low for " + PERSISTENT_VALUATIONS + " valuations running, and are now "
                            + where + "."));
        }
        return findings;
    }

    private static boolean wasLow(Study later, int valuations) {
        return valuations == 0
                || later.previous()
                        .optional()
                        .filter(earlier -> position(earlier)
                                        .filter(then -> then.outside < 0)
                                        .isPresent()
                                && wasLow(earlier, valuations - 1))
                        .isPresent();
    }

    private static Optional<Position> position(Study study) {
        Snapshot snapshot = study.snapshot();
        List<Origin> origins = snapshot.origins().stream()
                .filter(origin -> snapshot.booked(origin).isMade() && origin.lastMonth() <= snapshot.month())
                .toList();
        if (origins.isEmpty() || snapshot.origins().size() < LEAST_ORIGINS) {
            return Optional.empty();
        }
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        DoubleSummaryStatistics widened = new DoubleSummaryStatistics();
        Origin oldest = snapshot.origins().get(0);
        for (ReservingMethod method : MechanicalAverage.PARTS) {
            Outcome.all(origins, origin -> study.ultimate(method, origin))
                    .map(Numbers::sum)
                    .optional()
                    .ifPresent(total -> {
                        range.accept(total);
                        widened.accept(total);
                        widened.accept(total * bookedOverOwn(study, method, oldest));
                    });
        }
        double booked = Numbers.sum(Outcome.answers(origins, snapshot::booked));
        return range.getCount() < 2
                ? Optional.empty()
                : Optional.of(new Position(
                        booked,
                        range.getMin(),
                        range.getMax(),
                        booked - Math.max(widened.getMin(), Math.min(widened.getMax(), booked))));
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
