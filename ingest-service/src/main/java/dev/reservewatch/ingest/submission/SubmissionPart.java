package dev.reservewatch.ingest.submission;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.triangle.Cell;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.Gzip;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Transient;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One segment's share of a submission. */
@Entity
public class SubmissionPart {
    private static final int USUAL_VALUATIONS = 10;

    @Id
    public UUID id;

    public UUID submission;
    public long sequence;
    public String segment;

    /** What is published for it, as gzipped JSON. Later data is checked against it. */
    public byte[] event;

    /** Of that JSON. */
    @Transient
    public String digest;

    /** About how many runs it will cause. */
    public int weight;

    /** When it was published; null while it waits its turn. */
    public @Nullable Instant releasedAt;

    @Enumerated(EnumType.STRING)
    public Status status;

    public int runs;
    public @Nullable String cause;

    public static SubmissionPart accepted(SegmentSubmitted event) {
        byte[] json = Json.write(event).getBytes(UTF_8);
        int valuations = (int)
                        event.cells().stream().map(Cell::valuation).distinct().count()
                + event.listings().size()
                + (event.recalculates() == null ? 0 : event.recalculates().size());
        SubmissionPart part = new SubmissionPart();
        part.id = UUID.randomUUID();
        part.submission = event.cause().submission();
        part.sequence = event.sequence();
        part.segment = event.segment();
        part.event = Gzip.pack(json);
        part.digest = Sha256.of(json);
        part.weight = valuations == 0 ? USUAL_VALUATIONS : valuations;
        part.status = Status.ACCEPTED;
        return part;
    }
}
