package dev.reservewatch.actuarial.alert;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.mechanical.MechanicalAverage;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.Optional;

/**
 * The booked and the mechanical ultimates of the origins that are finished and booked.
 *
 * @param booked one for each origin
 * @param estimates of the methods that answer for all of them: at least two
 */
public record BookedPosition(List<Origin> origins, List<Double> booked, List<Estimate> estimates) {
    /** Before this many origins, the mechanical estimates are mostly tail and their errors mostly guesswork. */
    private static final int LEAST_ORIGINS = 5;

    /** One method's ultimate for each origin. */
    public record Estimate(ReservingMethod method, List<Double> ultimates) {
        public double total() {
            return Numbers.sum(ultimates);
        }
    }

    public static Optional<BookedPosition> of(Study study) {
        Snapshot snapshot = study.snapshot();
        List<Origin> origins = snapshot.origins().stream()
                .filter(origin -> snapshot.booked(origin).isMade() && origin.lastMonth() <= snapshot.month())
                .toList();
        if (origins.isEmpty() || snapshot.origins().size() < LEAST_ORIGINS) {
            return Optional.empty();
        }
        List<Estimate> estimates = Outcome.answers(
                MechanicalAverage.PARTS,
                method -> Outcome.all(origins, origin -> study.ultimate(method, origin))
                        .map(ultimates -> new Estimate(method, ultimates)));
        return estimates.size() < 2
                ? Optional.empty()
                : Optional.of(new BookedPosition(origins, Outcome.answers(origins, snapshot::booked), estimates));
    }

    public double bookedTotal() {
        return Numbers.sum(booked);
    }

    public double low() {
        return estimates.stream().mapToDouble(Estimate::total).min().orElseThrow();
    }

    public double high() {
        return estimates.stream().mapToDouble(Estimate::total).max().orElseThrow();
    }

    /** The booked total's distance from the range: negative below, zero inside. */
    public double outside() {
        return bookedTotal() - Math.max(low(), Math.min(high(), bookedTotal()));
    }
}
