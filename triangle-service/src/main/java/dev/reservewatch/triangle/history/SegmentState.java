package dev.reservewatch.triangle.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.actuarial.claims.Listing;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.document.StrictBinder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A segment and its layers after some of its changes. It depends on which they are, never on the order in which they arrived. */
record SegmentState(String segment, List<SegmentSubmitted> changes, SegmentData data, AssumptionHistory assumptions) {
    static SegmentState of(String segment, List<SegmentSubmitted> changes) {
        SegmentState state = new SegmentState(segment, List.copyOf(changes), SegmentData.NONE, AssumptionHistory.NONE);
        Set<Long> withdrawn = state.withdrawn();
        for (SegmentSubmitted change : changes.stream()
                .sorted(Comparator.comparingLong(SegmentSubmitted::sequence))
                .toList()) {
            state = state.apply(state.changes, change, !withdrawn.contains(change.sequence()));
        }
        return state;
    }

    private SegmentState apply(List<SegmentSubmitted> all, SegmentSubmitted change, boolean stands) {
        return new SegmentState(
                segment,
                all,
                stands ? change.appliedTo(data) : data,
                change.assumptions() == null ? assumptions : new AssumptionHistory(change.assumptions()));
    }

    Set<Long> withdrawn() {
        return changes.stream()
                .map(SegmentSubmitted::withdraws)
                .filter(Objects::nonNull)
                .collect(toSet());
    }

    /** The data revision that took in this change, or 0 if none has. */
    int revisionOf(SegmentSubmitted change) {
        return IntStream.range(0, changes.size())
                        .filter(i -> changes.get(i).sequence() == change.sequence())
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /** What to ask for, if a change follows one that has not been taken in. */
    Optional<HistoryMissing> missingBefore(SegmentSubmitted change) {
        long needed = requireNonNullElse(change.follows(), 0L);
        long held = changes.stream()
                .mapToLong(SegmentSubmitted::sequence)
                .filter(sequence -> sequence <= needed)
                .max()
                .orElse(0);
        return held == needed ? Optional.empty() : Optional.of(new HistoryMissing(segment, held));
    }

    SegmentState after(SegmentSubmitted change) {
        List<SegmentSubmitted> all =
                Stream.concat(changes.stream(), Stream.of(change)).toList();
        return change.withdraws() == null && changes.stream().allMatch(held -> held.sequence() < change.sequence())
                ? apply(all, change, true)
                : of(segment, all);
    }

    int dataRevision() {
        return changes.size();
    }

    /** The places that the last change gives a new revision. */
    List<Place> revisedSince(SegmentState before) {
        SegmentSubmitted change = changes.get(changes.size() - 1);
        List<Place> asked = change.recalculates();
        return asked == null ? altered(change, before) : withLosses(asked);
    }

    private List<Place> withLosses(List<Place> places) {
        return places.stream()
                .distinct()
                .sorted(Place.ORDER)
                .filter(place -> !experience(place).cells().isEmpty())
                .toList();
    }

    /** The places at which a run would see anything other than it saw before. */
    private List<Place> altered(SegmentSubmitted change, SegmentState before) {
        LocalDate from = change.withdraws() != null || change.sumOf() != null || !assumptions.equals(before.assumptions)
                ? LocalDate.MIN
                : Stream.concat(
                                change.cells().stream().map(Cell::valuation),
                                change.listings().stream().map(Listing::valuation))
                        .min(Comparator.naturalOrder())
                        .orElse(LocalDate.MAX);
        Set<Place> then = before.places(from);
        Set<Place> now = places(from);
        return Stream.concat(then.stream(), now.stream())
                .distinct()
                .sorted(Place.ORDER)
                .filter(place -> !then.contains(place)
                        || !now.contains(place)
                        || assumptionsDiffer(before, place)
                        || dataDiffers(before, place))
                .toList();
    }

    Set<Place> places(LocalDate from) {
        return Place.of(segment, data, assumptions, from);
    }

    private boolean dataDiffers(SegmentState before, Place place) {
        Experience now = experience(place);
        Experience then = before.experience(place);
        return !now.cells().equals(then.cells()) || !now.claims().equals(then.claims());
    }

    /** A segment's own run does not depend on which layers are built from it. */
    private boolean assumptionsDiffer(SegmentState before, Place place) {
        return !assumptions.equals(before.assumptions)
                && !StrictBinder.tree(assumptions.at(place.segment(), place.valuation()))
                        .without("layers")
                        .equals(StrictBinder.tree(before.assumptions.at(place.segment(), place.valuation()))
                                .without("layers"));
    }

    /** Empty where there is no run. */
    private Experience experience(Place place) {
        if (place.segment().equals(segment)) {
            Experience known = data.groundUp().asOf(place.valuation());
            return known.cells().stream()
                            .anyMatch(
                                    cell -> cell.hasLosses() && cell.valuation().equals(place.valuation()))
                    ? known
                    : Experience.of(List.of());
        }
        return data.listings().containsKey(place.valuation())
                        && assumptions.layersOf(segment, place.valuation()).contains(place.segment())
                ? data.layer(
                        requireNonNull(assumptions
                                .at(place.segment(), place.valuation())
                                .layer()),
                        place.valuation())
                : Experience.of(List.of());
    }

    /** The triangle at a place, as caused by the last change. */
    TriangleRevised triangle(Place place, int revision) {
        Experience known = experience(place);
        return new TriangleRevised(
                place.segment(),
                place.valuation(),
                revision,
                dataRevision(),
                changes.get(changes.size() - 1).cause(),
                known.cells(),
                known.claims(),
                place.segment().equals(segment) ? data.restated(place.valuation()) : List.of(),
                known.cells().isEmpty() ? List.of() : assumptions.inForce(place.segment(), place.valuation()));
    }
}
