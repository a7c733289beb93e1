package dev.reservewatch.actuarial.premium;

import static dev.reservewatch.actuarial.premium.PremiumHistory.elapsed;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.assumptions.PremiumBasis;
import dev.reservewatch.actuarial.assumptions.Rules;
import dev.reservewatch.actuarial.triangle.Measure;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Series;
import dev.reservewatch.actuarial.triangle.Snapshot;
import dev.reservewatch.actuarial.triangle.Triangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Each origin's premium for its whole period, as last stated. Premium repeats on every diagonal and is never summed. */
public final class Premiums {
    private final Snapshot snapshot;
    private final Triangle stated;
    private final PremiumBasis basis;
    private final boolean fromHistory;
    private final PremiumHistory history;
    private final Map<Origin, PremiumReading> readings = new HashMap<>();

    public Premiums(Snapshot snapshot, PremiumBasis basis, Rules rules) {
        this.snapshot = snapshot;
        this.stated = snapshot.triangle(Measure.PREMIUM);
        this.basis = basis;
        this.fromHistory = rules.premiumFromHistory();
        this.history = new PremiumHistory(snapshot);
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
        return OptionalDouble.of(
                isToDate(origin) ? row.latest() / earnedShare(origin, row.latestMonth()) : row.latest());
    }

    /** The last of the months whose rates an origin's premium reflects. */
    int lastMonthStated(Origin origin) {
        return isToDate(origin) ? stated.row(origin).latestMonth() : origin.lastMonth();
    }

    /** What would be stated at a later month's end, if all went as expected. */
    public OptionalDouble expectedAt(Origin origin, int month) {
        OptionalDouble whole = of(origin);
        return isToDate(origin) ? OptionalDouble.of(whole.orElseThrow() * earnedShare(origin, month)) : whole;
    }

    /**
     * The share of an origin that is earned by a month's end: as recent origins' premium was, or by steady growth if the
     * losses show that, or else evenly.
     */
    public double earnedShare(Origin origin, int month) {
        double even = elapsed(origin, month);
        if (!fromHistory || even == 1) {
            return even;
        }
        OptionalDouble growth = steadyGrowth(origin);
        if (growth.isPresent()) {
            return StrictMath.expm1(growth.getAsDouble() * even) / StrictMath.expm1(growth.getAsDouble());
        }
        return basis == PremiumBasis.WHOLE_ORIGIN
                ? even
                : history.earnedBy(origin, origin.ageAt(month)).orElse(even);
    }

    /** What a reader should know about that share. */
    public List<Note> earningNotes(Origin origin) {
        return fromHistory && steadyGrowth(origin).isPresent()
                ? List.of(Note.guess("The losses move as if the book grew or shrank steadily through " + origin
                        + ", so it is not taken as evenly earned."))
                : List.of();
    }

    /** Premium that is earned to date shows the growth for itself. */
    private OptionalDouble steadyGrowth(Origin origin) {
        return reading(origin).isEmpty() || isToDate(origin)
                ? OptionalDouble.empty()
                : new SteadyGrowth(snapshot).within(origin);
    }

    /** Empty unless its premium was last stated before its end. */
    public Optional<PremiumReading> reading(Origin origin) {
        Series row = stated.find(origin).orElse(null);
        return row == null || row.latestMonth() >= origin.lastMonth()
                ? Optional.empty()
                : Optional.of(readings.computeIfAbsent(origin, added -> read(origin, row)));
    }

    /** What a reader should know about how the premium was taken. */
    public List<Note> notes(Origin origin) {
        PremiumReading reading = reading(origin).orElse(null);
        if (reading == null) {
            return stated.latest(origin).orElse(0) < 0 ? List.of(Note.remark("The premium is negative.")) : List.of();
        }
        // A finished origin whose premium is plainly its whole period's has nothing to explain.
        if (fromHistory && !reading.guessed() && !reading.toDate() && origin.lastMonth() <= snapshot.month()) {
            return List.of();
        }
        String taken = reading.toDate()
                ? "The premium is taken as earned to date, and scaled to the whole period."
                : "The premium is taken as that of the whole period.";
        return List.of(
                reading.guessed() ? Note.guess(taken + " This is a guess: set premiumBasis.") : Note.remark(taken));
    }

    private boolean isToDate(Origin origin) {
        return reading(origin).filter(PremiumReading::toDate).isPresent();
    }

    private PremiumReading read(Origin origin, Series row) {
        if (basis != PremiumBasis.AUTO) {
            return new PremiumReading(basis == PremiumBasis.EARNED_TO_DATE, false);
        }
        if (!fromHistory) {
            return new PremiumReading(isToDateByOriginBefore(origin, row), true);
        }
        return history.reading(origin)
                .orElseGet(() -> new PremiumReading(new PremiumSize(snapshot).suggestsToDate(origin, row), true));
    }

    private boolean isToDateByOriginBefore(Origin origin, Series row) {
        // Late in the year the two readings are close in size, so the way a figure has moved is asked first.
        Series before = stated.find(origin.plus(-1)).orElse(null);
        for (Series evidence : before == null ? List.of(row) : List.of(row, before)) {
            Origin of = evidence.equals(row) ? origin : origin.plus(-1);
            double first = elapsed(of, evidence.month(0));
            if (evidence.size() > 1 && first < 1 && evidence.latest() > 0) {
                return evidence.amount(0) / evidence.latest() < Math.sqrt(first / elapsed(of, evidence.latestMonth()));
            }
        }
        return before != null
                && before.latest() > 0
                && row.latest() / before.latest() < Math.sqrt(elapsed(origin, row.latestMonth()));
    }
}
