package dev.reservewatch.triangle.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.Gzip;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;

/** One submission's share of one segment. */
@Entity
public class SegmentChange {
    @Id
    public UUID id;

    public String segment;
    public int dataRevision;
    public long sequence;

    /** The event, as gzipped JSON. */
    public byte[] content;

    static SegmentChange of(SegmentSubmitted event, int dataRevision) {
        SegmentChange change = new SegmentChange();
        change.id = UUID.randomUUID();
        change.segment = event.segment();
        change.dataRevision = dataRevision;
        change.sequence = event.sequence();
        change.content = Gzip.packJson(event);
        return change;
    }

    static String digest(String segment, byte[] content) {
        try {
            byte[] json = Gzip.unpack(content);
            return Json.read(new String(json, UTF_8), Filed.class).segment.equals(segment)
                    ? Sha256.of(json)
                    : "misfiled";
        } catch (RuntimeException e) {
            return "unreadable";
        }
    }

    private record Filed(String segment) {}
}
