package dev.reservewatch.actuarial.counts;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.assumptions.BerquistShermanAssumptions.Interpolation;
import dev.reservewatch.actuarial.modelling.PooledTrend;
import dev.reservewatch.actuarial.study.Study;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Berquist and Sherman's adjustment for the rate of settlement: what each origin would have paid had it closed its claims as fast as the latest diagonal does. */
final class Settlement {
    /** Paid losses are extrapolated by at most so many times the closures between the two nearest ages. */
    private static final double MOST_REACH = 3;

    /** A closed count may fall by this share as claims are reopened. */
    private static final double REOPENED = 0.02;

    private static final Note HELD = Note.cap(
            "Some adjusted closed counts lie far outside their origin's history, and their paid losses are held nearer to it.");
    private static final Note STRAIGHT = Note.fallback(
            "Paid losses of zero or less have no logarithm, so they are interpolated on a straight line.");

    private final ClaimHistory actual;
    private final Interpolation interpolation;
    private final Map<Origin, Double> claims = new HashMap<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final ClaimHistory adjusted;

    private Settlement(ClaimHistory actual, ClaimCounts counts, Interpolation interpolation) {
        this.actual = actual;
        this.interpolation = interpolation;
        actual.cells().stream()
                .map(ClaimCell::origin)
                .distinct()
                .forEach(origin -> counts.reported()
                        .ultimate(origin)
                        .optional()
                        .filter(count -> count.amount() > 0)
                        .ifPresent(count -> {
                            claims.put(origin, count.amount());
                            notes.addAll(count.sharedNotes());
                        }));
        actual.columns().keySet().forEach(age -> noteFall(actual.latestAt(age)));
        this.adjusted = actual.restated(this::adjust);
    }

    private void noteFall(ClaimCell latest) {
        if (actual.row(latest.origin()).stream()
                .anyMatch(
                        before -> before.age() < latest.age() && latest.closed() < (1 - REOPENED) * before.closed())) {
            notes.add(Note.guess("The closed count of " + latest.origin() + " has fallen by " + latest.age()
                    + " months, and yet sets the rate for that age. Check it."));
        }
    }

    static Outcome<Settlement> of(Study study) {
        return ClaimHistory.of(study.snapshot())
                .flatMap(actual -> ClaimCounts.of(study, Basis.PAID)
                        .map(counts -> new Settlement(
                                actual,
                                counts,
                                study.assumptions().berquistSherman().interpolation())));
    }

    ClaimHistory actual() {
        return actual;
    }

    ClaimHistory adjusted() {
        return adjusted;
    }

    List<Note> notes() {
        return List.copyOf(notes);
    }

    /** On the latest diagonal. NaN where its origin has no claims. */
    double disposalRate(int age) {
        ClaimCell latest = actual.latestAt(age);
        return latest.closed() / ultimateClaims(latest);
    }

    private double ultimateClaims(ClaimCell cell) {
        return claims.getOrDefault(cell.origin(), Double.NaN);
    }

    /** The yearly growth of what is paid for each claim, once as many have closed. Faster settlement is then no part of it. */
    Optional<PooledTrend> severityTrend() {
        return PooledTrend.of(
                adjusted.points(cell -> StrictMath.log(cell.paid() / ultimateClaims(cell)), ClaimCell::closed)
                        .values());
    }

    /** An origin's severity is much the same news at every age, so the origins count here, and not their cells. */
    double severityTrendVariance() {
        return severityTrend()
                .map(trend -> trend.slopeVariance() * adjusted.cells().size() / Math.max(1, claims.size()))
                .orElse(0.0);
    }

    private ClaimCell adjust(ClaimCell cell) {
        double closed = disposalRate(cell.age()) * ultimateClaims(cell);
        if (Double.isNaN(closed) || Math.abs(closed - cell.closed()) <= 1e-9 * cell.closed()) {
            return cell;
        }
        return nearest(cell, closed)
                .map(pair -> new ClaimCell(
                        cell.origin(),
                        cell.age(),
                        paidAt(closed, pair.earlier, pair.later),
                        cell.reported(),
                        cell.claims(),
                        closed))
                .orElse(cell);
    }

    /** The two adjacent ages that bracket the count, or else come closest to it. Of several, those nearest the cell. */
    private Optional<Adjacent> nearest(ClaimCell cell, double closed) {
        List<ClaimCell> row = actual.row(cell.origin());
        return IntStream.range(1, row.size())
                .mapToObj(i -> new Adjacent(row.get(i - 1), row.get(i)))
                .filter(pair -> pair.later.closed() > pair.earlier.closed())
                .min(Comparator.<Adjacent>comparingDouble(pair -> pair.outside(closed))
                        .thenComparingInt(pair -> Math.abs(pair.earlier.age() + pair.later.age() - 2 * cell.age())));
    }

    private record Adjacent(ClaimCell earlier, ClaimCell later) {
        double outside(double closed) {
            return Math.max(0, Math.max(earlier.closed() - closed, closed - later.closed()));
        }
    }

    private double paidAt(double closed, ClaimCell earlier, ClaimCell later) {
        double along = (closed - earlier.closed()) / (later.closed() - earlier.closed());
        double held = Math.max(-MOST_REACH, Math.min(1 + MOST_REACH, along));
        if (held != along) {
            notes.add(HELD);
        }
        if (interpolation == Interpolation.EXPONENTIAL) {
            if (earlier.paid() > 0 && later.paid() > 0) {
                return earlier.paid() * StrictMath.pow(later.paid() / earlier.paid(), held);
            }
            notes.add(STRAIGHT);
        }
        double paid = earlier.paid() + held * (later.paid() - earlier.paid());
        if (paid < 0 && earlier.paid() >= 0 && later.paid() >= 0) {
            notes.add(HELD);
            return 0;
        }
        return paid;
    }
}
