package dev.reservewatch.events;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One segment's share of an accepted submission.
 *
 * @param sequence the order of acceptance: where two submissions state one amount, the higher stands
 * @param assumptions every version that now applies to the segment, or null if they have not changed
 * @param withdraws the sequence of a submission whose cells no longer count
 * @param recalculates the runs to make again although nothing changed. It is null, and not empty, in any other
 *     submission: the audit trail holds digests of this record's JSON, which must stay as it was first written
 * @param follows the sequence of the segment's share before this one, if it has one. It is set for each sending, and never stored
 * @param sumOf set for a segment that is, or has just ceased to be, the sum of others. Its cells then replace all before them
 */
public record SegmentSubmitted(
        String segment,
        long sequence,
        Cause cause,
        List<Cell> cells,
        List<Listing> listings,
        @Nullable List<AssumptionVersion> assumptions,
        @Nullable Long withdraws,
        @Nullable List<Place> recalculates,
        @Nullable Long follows,
        @Nullable List<String> sumOf)
        implements Event {

    public SegmentSubmitted {
        cells = List.copyOf(cells);
        listings = List.copyOf(listings);
        recalculates = recalculates == null ? null : List.copyOf(recalculates);
    }

    /** As it is stored. */
    public SegmentSubmitted(
            String segment,
            long sequence,
            Cause cause,
            List<Cell> cells,
            List<Listing> listings,
            @Nullable List<AssumptionVersion> assumptions,
            @Nullable Long withdraws,
            @Nullable List<Place> recalculates) {
        this(segment, sequence, cause, cells, listings, assumptions, withdraws, recalculates, null, null);
    }

    /** Of any submission but a recalculation. */
    public SegmentSubmitted(
            String segment,
            long sequence,
            Cause cause,
            List<Cell> cells,
            List<Listing> listings,
            @Nullable List<AssumptionVersion> assumptions,
            @Nullable Long withdraws) {
        this(segment, sequence, cause, cells, listings, assumptions, withdraws, null);
    }

    public static SegmentSubmitted recalculation(String segment, long sequence, Cause cause, List<Place> places) {
        return new SegmentSubmitted(segment, sequence, cause, List.of(), List.of(), null, null, places);
    }

    public static SegmentSubmitted sum(
            String segment,
            long sequence,
            Cause cause,
            List<Cell> cells,
            @Nullable List<AssumptionVersion> assumptions,
            List<String> parts) {
        return new SegmentSubmitted(segment, sequence, cause, cells, List.of(), assumptions, null, null, null, parts);
    }

    /** The segment's data after this change. */
    public SegmentData appliedTo(SegmentData before) {
        return (sumOf == null ? before : SegmentData.NONE).plus(cells, listings);
    }

    public SegmentSubmitted following(@Nullable Long earlier) {
        return new SegmentSubmitted(
                segment, sequence, cause, cells, listings, assumptions, withdraws, recalculates, earlier, sumOf);
    }

    @Override
    public Optional<UUID> causedBy() {
        return Optional.of(cause.submission());
    }

    @Override
    public String subject() {
        return segment;
    }
}
