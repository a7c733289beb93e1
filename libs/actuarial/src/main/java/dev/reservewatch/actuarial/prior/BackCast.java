package dev.reservewatch.actuarial.prior;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.development.DevelopmentPattern;
import dev.reservewatch.actuarial.triangle.Origin;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How the origins inside the prior row would have developed under a pattern.
 *
 * @param notes what had to be derived for want of data
 * @param reserve what else bears on the row's own future
 */
public record BackCast(
        PriorRow row, DevelopmentPattern pattern, List<EarlierOrigin> origins, List<Note> notes, RowReserve reserve) {

    public BackCast {
        origins = List.copyOf(origins);
        notes = List.copyOf(notes);
    }

    /** The row's estimated movement between two month ends; empty if the pattern is unknown at an age it needs. */
    public OptionalDouble movement(int from, int to) {
        double sum = 0;
        for (EarlierOrigin earlier : origins) {
            Origin origin = earlier.origin();
            sum += earlier.ultimate()
                    * pattern.shareBetween(origin.ageAt(from), origin.ageAt(to)).orElse(Double.NaN);
        }
        return Numbers.finite(sum);
    }

    /** The age of the row's newest origin at the row's latest valuation. */
    public int youngestAge() {
        return origins.isEmpty()
                ? pattern.endAge()
                : origins.get(origins.size() - 1).origin().ageAt(row.losses().latestMonth());
    }

    /** All that is still to emerge after the row's latest valuation. */
    public Outcome<Double> futureDevelopment() {
        int latest = row.losses().latestMonth();
        return Outcome.of(
                        movement(latest, latest + pattern.endAge()),
                        () -> "The pattern is unknown at the ages of the origins in the prior row.")
                .map(future -> reserve.future(future, row));
    }

    /** The row's own latest amount plus its future development. Its level is arbitrary, so no factor applies to it. */
    public Outcome<Double> ultimate() {
        return futureDevelopment().map(future -> row.losses().latest() + future);
    }
}
