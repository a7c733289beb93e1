package dev.reservewatch.triangle.history;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.Gzip;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** One submission's share of one segment. */
@Entity
public class SegmentChange extends PanacheEntityBase {
    @Id
    public UUID id;

    public String segment;
    public int dataRevision;
    public long sequence;
    public byte[] content;

    static void store(SegmentSubmitted event, int dataRevision) {
        SegmentChange change = new SegmentChange();
        change.id = UUID.randomUUID();
        change.segment = event.segment();
        change.dataRevision = dataRevision;
        change.sequence = event.sequence();
        change.content = Gzip.packJson(event);
        change.persist();
    }

    /** Each segment's changes in the order taken in, so that the first n of them are data revision n. */
    static Map<String, List<SegmentSubmitted>> of(Collection<String> segments) {
        return getEntityManager()
                .createQuery(
                        "select content from SegmentChange where segment in ?1 order by dataRevision", byte[].class)
                .setParameter(1, segments)
                .getResultStream()
                .map(content -> Json.read(Gzip.unpackText(content), SegmentSubmitted.class))
                .collect(Collectors.groupingBy(SegmentSubmitted::segment));
    }
}
