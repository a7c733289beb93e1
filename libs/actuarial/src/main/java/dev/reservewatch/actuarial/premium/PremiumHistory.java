package dev.reservewatch.actuarial.premium;

import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Basis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What a segment's premium shows of its meaning, by how it has moved while its origins were under way. */
final class PremiumHistory {
    /** Earlier origins say how this one is earned for so many months after they began. */
    private static final int RECENT_MONTHS = 48;

    private enum Movement {
        ROSE,
        HELD,
        /** Stated once, and not again when the losses were revalued. */
        LEFT_STANDING
    }

    private final Snapshot snapshot;
    private final Triangle stated;

    PremiumHistory(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.stated = snapshot.triangle(Measure.PREMIUM);
    }

    /** The share of an origin's months that have passed by a month's end. */
    static double elapsed(Origin origin, int month) {
        return Math.min(1, (double) origin.ageAt(month) / origin.months());
    }

    /**
     * An origin's own movement decides, and else that of most origins. Premium that was only left standing may just be
     * missing from a diagonal, so it counts where none was stated twice, and one such origin alone proves nothing.
     */
    Optional<PremiumReading> reading(Origin origin) {
        List<Movement> all = stated.origins().stream()
                .flatMap(other -> movement(other).stream())
                .toList();
        List<Movement> seen =
                all.stream().filter(moved -> moved != Movement.LEFT_STANDING).toList();
        if (seen.isEmpty()) {
            return all.isEmpty() ? Optional.empty() : Optional.of(new PremiumReading(false, all.size() == 1));
        }
        long rose = seen.stream().filter(moved -> moved == Movement.ROSE).count();
        long held = seen.size() - rose;
        boolean mostRose = rose == held ? seen.get(seen.size() - 1) == Movement.ROSE : rose > held;
        return Optional.of(movement(origin)
                .filter(own -> own != Movement.LEFT_STANDING)
                .map(own -> new PremiumReading(own == Movement.ROSE, (own == Movement.ROSE) != mostRose))
                .orElseGet(() -> new PremiumReading(mostRose, rose > 0 && held > 0)));
    }

    /** A rise counts if it is nearer to that of the months passed than to none, as a ratio. */
    private Optional<Movement> movement(Origin origin) {
        Series row = stated.row(origin);
        double first = elapsed(origin, row.month(0));
        if (first == 1) {
            return Optional.empty();
        }
        if (row.size() == 1) {
            return revaluedAfter(origin, row.month(0)) ? Optional.of(Movement.LEFT_STANDING) : Optional.empty();
        }
        int end = atEnd(origin, row);
        if (row.amount(end) <= 0) {
            return Optional.empty();
        }
        boolean rose = row.amount(0) / row.amount(end) < Math.sqrt(first / elapsed(origin, row.month(end)));
        return Optional.of(rose ? Movement.ROSE : Movement.HELD);
    }

    private boolean revaluedAfter(Origin origin, int month) {
        return Stream.of(Basis.values())
                .flatMap(basis -> snapshot.triangle(basis).find(origin).stream())
                .anyMatch(losses -> losses.latestMonth() > month);
    }

    /** The first statement from the origin's end on, since later ones are adjustments; or else the latest. */
    private static int atEnd(Origin origin, Series row) {
        int index = 0;
        while (index < row.size() - 1 && row.month(index) < origin.lastMonth()) {
            index++;
        }
        return index;
    }

    /** The median share of their premium that recent origins had earned by that age. */
    OptionalDouble earnedBy(Origin origin, int age) {
        List<Double> shares = stated.origins().stream()
                .filter(other -> other.compareTo(origin) < 0
                        && other.firstMonth() >= origin.firstMonth() - RECENT_MONTHS
                        && movement(other).equals(Optional.of(Movement.ROSE)))
                .map(other -> shareAt(other, age))
                .filter(share -> share > 0 && share < 1)
                .toList();
        return shares.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Numbers.median(shares));
    }

    private double shareAt(Origin origin, int age) {
        Series row = stated.row(origin);
        int end = atEnd(origin, row);
        return row.month(end) < origin.lastMonth()
                ? Double.NaN
                : stated.atAge(origin, age).orElse(Double.NaN) / row.amount(end);
    }
}
