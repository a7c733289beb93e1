package dev.reservewatch.formats.reading.claims;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.ReadingLog;
import dev.reservewatch.formats.reading.stated.StatedClaim;
import dev.reservewatch.formats.reading.stated.StatedFile;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns a file's rows of claims into each segment's listings. */
public final class ClaimListings {
    private ClaimListings() {}

    public static SortedMap<String, List<Listing>> of(StatedFile file, Mapping mapping, ReadingLog log) {
        ClaimValues values = new ClaimValues(file.claims().orders(), file.decimal(), mapping);
        SortedMap<String, List<Listing>> listings = new TreeMap<>();
        file.claims()
                .bySegment()
                .forEach((segment, lines) -> listings.put(
                        segment,
                        areTransactions(lines)
                                ? new TransactionReplay(lines, values, mapping, log).listings()
                                : new LossRuns(values, log).listings(lines)));
        if (!listings.isEmpty()) {
            log.decision("Claims are grouped into origins of " + values.grain()
                    + " months; the option grain changes that. One with no case reserve counts as closed.");
        }
        return listings;
    }

    private static boolean areTransactions(List<StatedClaim> lines) {
        if (lines.stream().map(line -> line.kind().transactions()).distinct().count() > 1) {
            throw new BadInputException("a segment's claims are either listed or given as transactions, not both");
        }
        return lines.get(0).kind().transactions();
    }

    /** The cells that a file gives as such, with the ground-up totals of the segments that it gives as claims. */
    public static SortedMap<String, List<Cell>> withTotals(
            SortedMap<String, List<Cell>> cells, SortedMap<String, List<Listing>> listings) {
        SortedMap<String, List<Cell>> segments = new TreeMap<>(cells);
        listings.forEach((segment, claims) -> {
            List<Cell> totals =
                    SegmentData.NONE.plus(List.of(), claims).groundUp().cells();
            if (segments.put(segment, totals) != null) {
                throw new BadInputException("segment " + Problem.quote(segment)
                        + " has both claims and triangles here; send them as separate files");
            }
        });
        segments.values().removeIf(List::isEmpty);
        return Collections.unmodifiableSortedMap(segments);
    }
}
