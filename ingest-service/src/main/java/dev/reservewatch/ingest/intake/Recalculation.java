package dev.reservewatch.ingest.intake;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.events.Place;
import dev.reservewatch.formats.BadInputException;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.platform.http.Api;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An actuary's request to make runs again with today's engine.
 *
 * @param segment with its layers, or one layer alone; null for the whole book
 * @param valuation the only one, unless null
 * @param from the first valuation, unless null
 */
public record Recalculation(
        @Nullable String segment,
        @Nullable LocalDate valuation,
        @Nullable LocalDate from) {
    public Recalculation {
        if (valuation != null && from != null) {
            throw new BadInputException(null, "from", "give either one valuation or a date to start from, not both");
        }
    }

    /** What each new revision gives as its reason. */
    public static String reason(@Nullable String given) {
        return given == null || given.isEmpty() ? "Recalculation" : "Recalculation: " + given;
    }

    /** The runs in scope, by the segment to which their data is sent. It refuses a scope that has none. */
    Map<String, List<Place>> select(List<Place> current) {
        List<Place> ofSegment = current.stream().filter(this::coversSegment).toList();
        if (ofSegment.isEmpty()) {
            throw Api.notFound(
                    segment == null
                            ? "the book has no losses, so there is nothing to recalculate"
                            : "there is no segment " + Problem.quote(segment) + " with losses to recalculate");
        }
        List<Place> places = ofSegment.stream().filter(this::coversDate).toList();
        if (places.isEmpty()) {
            throw Api.notFound(noValuationAmong(ofSegment));
        }
        return places.stream()
                .collect(groupingBy(place -> Names.source(place.segment()), TreeMap::new, Collectors.toList()));
    }

    private boolean coversSegment(Place place) {
        return segment == null || segment.equals(place.segment()) || segment.equals(Names.source(place.segment()));
    }

    private boolean coversDate(Place place) {
        return (valuation == null || valuation.equals(place.valuation()))
                && (from == null || !place.valuation().isBefore(from));
    }

    private String noValuationAmong(List<Place> places) {
        List<LocalDate> dates = places.stream().map(Place::valuation).toList();
        return "%s has no valuation %s; its first is %s and its latest is %s"
                .formatted(
                        segment == null ? "the book" : "segment " + Problem.quote(segment),
                        valuation != null ? "at " + valuation : "on or after " + from,
                        Collections.min(dates),
                        Collections.max(dates));
    }
}
