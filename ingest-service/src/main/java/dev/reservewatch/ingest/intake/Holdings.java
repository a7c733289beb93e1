package dev.reservewatch.ingest.intake;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.ingest.submission.PartStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What some segments hold: the cells of every submission that still stands. */
final class Holdings {
    private final Map<String, List<PartStore.Held>> parts;

    /** From their parts, in the order accepted. */
    Holdings(List<PartStore.Held> parts) {
        this.parts = parts.stream().collect(groupingBy(PartStore.Held::segment));
    }

    boolean isNew(String segment) {
        return !parts.containsKey(segment);
    }

    /** Refuses data on another calendar than its segment keeps. */
    Review review(Table table) {
        Review.Builder review = new Review.Builder(table);
        table.segments().keySet().forEach(segment -> review.compare(segment, data(segment)));
        return review.build();
    }

    /** Every place at which these segments, or their layers, now have a run. */
    List<Place> places() {
        return parts.keySet().stream()
                .flatMap(segment -> Place.of(segment, data(segment), assumptions(segment), LocalDate.MIN).stream())
                .toList();
    }

    /** As last published. A first file brings the defaults with it, and they stay if it is withdrawn. */
    private AssumptionHistory assumptions(String segment) {
        List<PartStore.Held> own = parts.getOrDefault(segment, List.of());
        for (int i = own.size() - 1; i >= 0; i--) {
            List<AssumptionVersion> versions = own.get(i).change().get().assumptions();
            if (versions != null) {
                return new AssumptionHistory(versions);
            }
        }
        return AssumptionHistory.NONE;
    }

    private SegmentData data(String segment) {
        return data(segment, null);
    }

    private SegmentData data(String segment, @Nullable Long withdrawn) {
        SegmentData data = SegmentData.NONE;
        for (PartStore.Held part : parts.getOrDefault(segment, List.of())) {
            if (!part.withdrawn()) {
                SegmentSubmitted change = part.change().get();
                data = Objects.equals(withdrawn, change.sequence()) ? data : change.appliedTo(data);
            }
        }
        return data;
    }

    /** With a change that is about to be accepted, if there is one. */
    Experience after(String segment, @Nullable SegmentSubmitted change) {
        return (change == null ? data(segment) : change.appliedTo(data(segment, change.withdraws()))).groundUp();
    }

    /** Whether its data is that of other segments, added up. */
    boolean isSum(String segment) {
        List<PartStore.Held> own = parts.getOrDefault(segment, List.of());
        for (int i = own.size() - 1; i >= 0; i--) {
            List<String> summed = own.get(i).change().get().sumOf();
            if (summed != null) {
                return !summed.isEmpty();
            }
        }
        return false;
    }
}
