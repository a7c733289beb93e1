package dev.reservewatch.actuarial.run;

import dev.reservewatch.actuarial.Note;
import dev.reservewatch.actuarial.Numbers;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Snapshot;
import java.util.List;
import java.util.Optional;

/**
 * The origin that is under way at a valuation, and the notes that say how much of it a figure covers. Origins do not
 * overlap, so it is always the last.
 *
 * @param passed how many of its months have
 */
public record UnfinishedOrigin(Origin origin, int passed) {
    public static Optional<UnfinishedOrigin> of(Snapshot snapshot) {
        List<Origin> origins = snapshot.origins();
        return origins.isEmpty() ? Optional.empty() : of(origins.get(origins.size() - 1), snapshot.month());
    }

    public static Optional<UnfinishedOrigin> of(Origin origin, int month) {
        return origin.lastMonth() > month
                ? Optional.of(new UnfinishedOrigin(origin, origin.ageAt(month)))
                : Optional.empty();
    }

    /** The notes on the origin's own line and on the total. */
    record Coverage(Note onOrigin, Note onTotal) {}

    /** Stored runs hold these words, by which they are found and replaced for the earned part. */
    Coverage whole() {
        return new Coverage(
                Note.remark("The ultimate covers all " + origin.months() + " months of this origin, of which " + passed
                        + " have passed."),
                Note.remark("The total includes the unearned part of " + origin + "."));
    }

    Coverage asBooked() {
        return new Coverage(
                Note.remark("The amount is as booked after " + months() + ", and is not scaled."),
                Note.remark("The total takes " + origin + " as booked, before its end."));
    }

    Coverage earned(double share) {
        return new Coverage(
                Note.remark("This is the earned part: " + months() + ", taken as " + Numbers.percent(share)
                        + " of its exposure."),
                Note.remark("The total has only the earned part of " + origin + "."));
    }

    private String months() {
        return passed + " of this origin's " + origin.months() + " months";
    }
}
