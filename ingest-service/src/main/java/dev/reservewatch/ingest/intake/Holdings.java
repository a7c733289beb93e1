package dev.reservewatch.ingest.intake;
import dev.reservewatch.actuarial.claims.SegmentData;
import dev.reservewatch.actuarial.triangle.Cell;
import java.util.Map;
import java.util.List;
import java.util.Collection;
import dev.reservewatch.formats.table.Table;
import dev.reservewatch.platform.Gzip;
import java.nio.ByteBuffer;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.formats.table.Review;
import static java.util.stream.Collectors.groupingBy;

/** What some segments hold: the cells of every submission that still stands. */
final class Holdings {
    private static final String PARTS = """
            select segment, event, exists (select from submission w where w.withdraws = part.submission)
            from submission_part part where segment = any(?) order by sequence""";

    private record Part(String segment, ByteBuffer event, boolean withdrawn) {}

    private final Map<String, List<Part>> parts;

    Holdings(Database database, Collection<String> segments) {
        this.parts = database.query(PARTS, row -> new Part(row.getString(1), ByteBuffer.wrap(row.getBytes(2)), row.getBoolean(3)), (Object) segments.toArray(String[]::new))
            .stream().collect(groupingBy(Part::segment));
    }

    boolean isNew(String segment) { return !parts.containsKey(segment); }

    /** Refuses data on another calendar than its segment keeps. */
    Review review(Table table) {
        Review.Builder review = new Review.Builder(table);
 table.segments().keySet().forEach(segment -> review.compare(segment, data(segment)));
 return review.build();
    }

    private SegmentData data(String segment) {
        SegmentData data = SegmentData.NONE;
        for (Part part : parts.getOrDefault(segment, List.of())) {
            if (!part.withdrawn) {
                SegmentSubmitted change = Gzip.unpackJson(part.event.array(), SegmentSubmitted.class);
                data = data.plus(change.cells(), change.listings());
            }
        }
        return data;
    }
}
