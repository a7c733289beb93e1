package dev.reservewatch.ingest.intake;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.database.Database;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What some segments hold: the cells of every submission that still stands. */
final class Holdings {
    private static final String PARTS = """
            select segment, event, exists (select from submission w where w.withdraws = part.submission)
            from submission_part part where segment = any(?) order by sequence""";

    private record Part(String segment, Supplier<SegmentSubmitted> change, boolean withdrawn) {}

    private final Map<String, List<Part>> parts;

    Holdings(Database database, Collection<String> segments) {
        this.parts = database
                .query(PARTS, row -> new Part(row.getString(1), packed(row.getBytes(2)), row.getBoolean(3)), (Object)
                        segments.toArray(String[]::new))
                .stream()
                .collect(groupingBy(Part::segment));
    }

    /** Parts stay packed until their segment's turn, so that a whole book is never in memory twice. */
    private static Supplier<SegmentSubmitted> packed(byte[] event) {
        return () -> Gzip.unpackJson(event, SegmentSubmitted.class);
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
        List<Part> own = parts.getOrDefault(segment, List.of());
        for (int i = own.size() - 1; i >= 0; i--) {
            List<AssumptionVersion> versions = own.get(i).change.get().assumptions();
            if (versions != null) {
                return new AssumptionHistory(versions);
            }
        }
        return AssumptionHistory.NONE;
    }

    private SegmentData data(String segment) {
        SegmentData data = SegmentData.NONE;
        for (Part part : parts.getOrDefault(segment, List.of())) {
            if (!part.withdrawn) {
                SegmentSubmitted change = part.change.get();
                data = data.plus(change.cells(), change.listings());
            }
        }
        return data;
    }
}
