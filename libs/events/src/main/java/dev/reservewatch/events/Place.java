package dev.reservewatch.events;

import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.SortedSet;
import java.util.TreeSet;

/** Where a run is: a segment, or one of its layers, at one valuation. */
public record Place(String segment, LocalDate valuation) {
    public static final Comparator<Place> ORDER =
            Comparator.comparing(Place::segment).thenComparing(Place::valuation);

    /** The places of a segment and its layers, from a date on. A layer has one wherever its claims were listed. */
    public static SortedSet<Place> of(String segment, SegmentData data, AssumptionHistory assumptions, LocalDate from) {
        SortedSet<Place> places = new TreeSet<>(ORDER);
        for (LocalDate valuation : data.groundUp().valuations().tailSet(from)) {
            places.add(new Place(segment, valuation));
        }
        for (LocalDate valuation : data.listings().tailMap(from).keySet()) {
            assumptions.layersOf(segment, valuation).forEach(layer -> places.add(new Place(layer, valuation)));
        }
        return places;
    }
}
