package dev.reservewatch.formats.reading.claims;

import static java.util.Objects.requireNonNull;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Measure;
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
        Recoveries recoveries = new Recoveries(values, mapping, log);
        SortedMap<String, List<Listing>> listings = new TreeMap<>();
        file.claims()
                .bySegment()
                .forEach((segment, lines) -> listings.put(
                        segment,
                        areTransactions(lines)
                                ? new TransactionReplay(lines, values, mapping, log).listings()
                                : new LossRuns(values, recoveries, recoveries.areInReported(lines), log)
                                        .listings(lines)));
        if (!listings.isEmpty()) {
            List.of("grain", "yearEnd").forEach(log::used);
            log.decision("Claims are grouped into origins of " + values.grain()
                    + " months; the option grain changes that. One with no case reserve counts as closed.");
        }
        return listings;
    }

    private static boolean areTransactions(List<StatedClaim> lines) {
        if (lines.stream().map(line -> line.kind().transactions()).distinct().count() > 1) {
            throw new BadInputException("a segment's claims are either listed or given as transactions, not both");
        }
        if (lines.stream().map(StatedClaim::isPaidOnly).distinct().count() > 1) {
            throw new BadInputException("some of a segment's tables of claims have reserves and some have none");
        }
        return lines.get(0).kind().transactions();
    }

    /** Claims with payments alone say nothing of reported losses, so they leave the listings and become paid triangles. */
    public static SortedMap<String, List<Cell>> takePaidOnly(
            StatedFile file, SortedMap<String, List<Listing>> listings, ReadingLog log) {
        SortedMap<String, List<Cell>> triangles = new TreeMap<>();
        file.claims().bySegment().forEach((segment, lines) -> {
            if (lines.stream()
                    .allMatch(line -> line.isPaidOnly()
                            || (line.kind().typed() && List.of().equals(line.reserve())))) {
                log.decision("The claims have no reserves, so they give a paid triangle and no listing.");
                triangles.put(
                        segment,
                        totals(requireNonNull(listings.remove(segment))).stream()
                                .map(cell -> Cell.of(
                                        cell.origin(),
                                        cell.valuation(),
                                        Measure.PAID,
                                        cell.amount(Measure.PAID).orElseThrow()))
                                .toList());
            }
        });
        return triangles;
    }

    /** The cells that a file gives as such, with the ground-up totals of the segments that it gives as claims. */
    public static SortedMap<String, List<Cell>> withTotals(
            SortedMap<String, List<Cell>> cells,
            SortedMap<String, List<Cell>> paidOnly,
            SortedMap<String, List<Listing>> listings) {
        SortedMap<String, List<Cell>> segments = new TreeMap<>(cells);
        SortedMap<String, List<Cell>> ofClaims = new TreeMap<>(paidOnly);
        listings.forEach((segment, claims) -> ofClaims.put(segment, totals(claims)));
        ofClaims.forEach((segment, totals) -> {
            if (segments.put(segment, totals) != null) {
                throw new BadInputException("segment " + Problem.quote(segment)
                        + " has both claims and triangles here; send them as separate files");
            }
        });
        segments.values().removeIf(List::isEmpty);
        return Collections.unmodifiableSortedMap(segments);
    }

    private static List<Cell> totals(List<Listing> listings) {
        return SegmentData.NONE.plus(List.of(), listings).groundUp().cells();
    }
}
