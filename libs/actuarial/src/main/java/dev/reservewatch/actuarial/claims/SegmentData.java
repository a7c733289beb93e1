package dev.reservewatch.actuarial.claims;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.assumptions.LayerAssumptions;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.actuarial.triangle.Origin;
import dev.reservewatch.actuarial.triangle.Restatement;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All that has been stated of one segment: cells, and claim listings. It is immutable. */
public final class SegmentData {
    public static final SegmentData NONE = new SegmentData(List.of());

    /** What one statement adds, with the listing from which its cells were built, if there is one. */
    private record Part(List<Cell> cells, @Nullable Listing listing, boolean replaced) {}

    private final List<Part> parts;
    private @Nullable Experience groundUp;

    private SegmentData(List<Part> parts) {
        this.parts = parts;
    }

    /** A later cell restates an earlier one, and a later listing replaces the whole of the one for its date. */
    public SegmentData plus(List<Cell> cells, List<Listing> listings) {
        Set<LocalDate> replaced = listings.stream().map(Listing::valuation).collect(toSet());
        List<Part> all = new ArrayList<>(parts);
        all.replaceAll(part -> part.listing != null && replaced.contains(part.listing.valuation())
                ? new Part(part.cells, null, true)
                : part);
        listings.forEach(listing -> all.add(new Part(listing.groundUp(), listing, false)));
        all.add(new Part(cells, null, false));
        return new SegmentData(all);
    }

    /** The triangles that the ordinary methods run on. */
    public Experience groundUp() {
        Experience known = groundUp;
        if (known == null) {
            known = Experience.of(parts.stream()
                    .filter(part -> !part.replaced)
                    .flatMap(part -> part.cells.stream())
                    .toList());
            groundUp = known;
        }
        return known;
    }

    public NavigableMap<LocalDate, Listing> listings() {
        NavigableMap<LocalDate, Listing> listings = new TreeMap<>();
        parts.stream()
                .map(Part::listing)
                .filter(Objects::nonNull)
                .forEach(listing -> listings.put(listing.valuation(), listing));
        return listings;
    }

    /** A layer's triangles and large claims as known at a valuation, with the segment's premium. */
    public Experience layer(LayerAssumptions layer, LocalDate valuation) {
        List<Part> listed = parts.stream()
                .filter(part ->
                        part.listing != null && !part.listing.valuation().isAfter(valuation))
                .sorted(Comparator.comparing(
                        part -> requireNonNull(part.listing).valuation()))
                .toList();
        Origin newest = listed.stream()
                .flatMap(part -> part.cells.stream())
                .map(cell -> (Origin) cell.origin())
                .max(Origin::compareTo)
                .orElse(null);
        if (newest == null) {
            return Experience.of(List.of());
        }
        LayerTriangles triangles = new LayerTriangles(new Cover(layer, newest));
        listed.forEach(part -> triangles.add(requireNonNull(part.listing), part.cells));
        groundUp().asOf(valuation).cells().forEach(triangles::addVolume);
        return triangles.experience();
    }

    /** The amounts on one diagonal that differ from those first stated. */
    public List<Restatement> restated(LocalDate valuation) {
        List<Cell> earliestLast = new ArrayList<>(parts.stream()
                .flatMap(part -> part.cells.stream())
                .filter(cell -> cell.valuation().equals(valuation))
                .toList());
        Collections.reverse(earliestLast);
        return Restatement.between(
                Experience.of(earliestLast).cells(),
                groundUp().cells().stream()
                        .filter(cell -> cell.valuation().equals(valuation))
                        .toList());
    }
}
