package dev.reservewatch.formats.reading.result;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.triangle.Cell;
import java.util.List;
import java.util.SortedMap;

/**
 * What one file states, by segment, and how it was read.
 *
 * @param segments each one's cells in {@link Cell#ORDER}; for claims, their ground-up totals
 */
public record Table(
        SortedMap<String, List<Cell>> segments, SortedMap<String, List<Listing>> listings, Reading reading) {
    /** The cells that the file gives as such, and not by way of claims. */
    public List<Cell> statedCells(String segment) {
        return listings.containsKey(segment) ? List.of() : segments.getOrDefault(segment, List.of());
    }

    public List<Listing> statedListings(String segment) {
        return listings.getOrDefault(segment, List.of());
    }
}
