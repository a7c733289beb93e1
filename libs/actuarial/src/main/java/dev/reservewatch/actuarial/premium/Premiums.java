package dev.reservewatch.actuarial.premium;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.assumptions.PremiumBasis;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.List;
import java.util.OptionalDouble;

/** Each origin's premium for its whole period, as last stated. Premium repeats on every diagonal and is never summed. */
public final class Premiums {
    private final Triangle stated;
    private final PremiumBasis basis;

    public Premiums(Snapshot snapshot, PremiumBasis basis) {
        this.stated = snapshot.triangle(Measure.PREMIUM);
        this.basis = basis;
    }

    /** Oldest first, including those inside the prior row. */
    public List<Origin> origins() {
        return stated.origins();
    }

    public OptionalDouble of(Origin origin) {
        Series row = stated.find(origin).orElse(null);
        if (row == null) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(isEarnedToDate(origin, row) ? row.latest() / earnedShare(origin, row) : row.latest());
    }

    /** What a reader should know about how the premium was taken. */
    public List<Note> notes(Origin origin) {
        Series row = stated.find(origin).orElse(null);
        if (row != null && earnedShare(origin, row) < 1) {
            return List.of(new Note(
                    basis == PremiumBasis.AUTO ? Note.Kind.GUESS : Note.Kind.REMARK,
                    isEarnedToDate(origin, row)
                            ? "The premium is taken as earned to date, and scaled to the whole period."
                            : "The premium is taken as that of the whole period."));
        }
        return row != null && row.latest() < 0 ? List.of(Note.remark("The premium is negative.")) : List.of();
    }

    private static double earnedShare(Origin origin, Series row) {
        return Math.min(1, (double) origin.ageAt(row.latestMonth()) / origin.months());
    }

    private boolean isEarnedToDate(Origin origin, Series row) {
        double share = earnedShare(origin, row);
        if (share == 1 || basis != PremiumBasis.AUTO) {
            return share < 1 && basis == PremiumBasis.EARNED_TO_DATE;
        }
        // Late in the year the two readings are close in size, so the way a figure has moved is asked first.
        Series before = stated.find(origin.plus(-1)).orElse(null);
        for (Series evidence : before == null ? List.of(row) : List.of(row, before)) {
            Origin of = evidence.equals(row) ? origin : origin.plus(-1);
            double earnedFirst = (double) of.ageAt(evidence.month(0)) / of.months();
            if (evidence.size() > 1 && earnedFirst < 1 && evidence.latest() > 0) {
                return evidence.amount(0) / evidence.latest() < Math.sqrt(earnedFirst / earnedShare(of, evidence));
            }
        }
        return before != null && before.latest() > 0 && row.latest() / before.latest() < Math.sqrt(share);
    }
}
