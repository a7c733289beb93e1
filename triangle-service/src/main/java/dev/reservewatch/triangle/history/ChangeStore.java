package dev.reservewatch.triangle.history;

import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.triangle.TriangleMessaging;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;

/** Every change that each segment has taken in. Rows are only ever added. */
@ApplicationScoped
class ChangeStore implements PanacheRepositoryBase<SegmentChange, UUID> {
    /** Some 3,000 cells, once packed. */
    private static final int LARGE_BYTES = 50_000;

    private final TriangleMessaging messaging;

    ChangeStore(TriangleMessaging messaging) {
        this.messaging = messaging;
    }

    /** Until the transaction ends. By hand, since a new segment has no row to lock. The order prevents deadlock. */
    void lock(SortedSet<String> segments) {
        messaging
                .database()
                .query(
                        "select pg_advisory_xact_lock('revision'::regclass::oid::int, hashtext(name)) from unnest(?) name",
                        row -> true,
                        (Object) segments.toArray(String[]::new));
    }

    /** Those of these segments that hold much. By hand, for the array. */
    List<String> large(Set<String> segments) {
        return messaging
                .database()
                .query(
                        "select segment from segment_change where segment = any(?) group by segment having sum(octet_length(content)) > ?",
                        row -> row.getString(1),
                        segments.toArray(String[]::new),
                        LARGE_BYTES);
    }

    void add(SegmentSubmitted change, int dataRevision) {
        persist(SegmentChange.of(change, dataRevision));
    }

    /** Each segment's changes in the order taken in, so that the first n of them are data revision n. */
    Map<String, List<SegmentSubmitted>> of(Collection<String> segments) {
        return getEntityManager()
                .createQuery(
                        "select content from SegmentChange where segment in ?1 order by dataRevision", byte[].class)
                .setParameter(1, segments)
                .getResultStream()
                .map(content -> Gzip.unpackJson(content, SegmentSubmitted.class))
                .collect(groupingBy(SegmentSubmitted::segment));
    }

    /** The numbers of the submissions that have been taken in, ascending. */
    List<Long> sequences(long after, int limit) {
        return getEntityManager()
                .createQuery(
                        "select distinct sequence from SegmentChange where sequence > ?1 order by sequence", Long.class)
                .setParameter(1, after)
                .setMaxResults(limit)
                .getResultList();
    }

    /** Of the stored bytes of each change that one submission made. One that is filed under another segment has none that matches. */
    List<String> digests(long sequence) {
        return getEntityManager()
                .createQuery("select segment, content from SegmentChange where sequence = ?1", Object[].class)
                .setParameter(1, sequence)
                .getResultStream()
                .map(row -> SegmentChange.digest((String) row[0], (byte[]) row[1]))
                .toList();
    }

    /** A row that no sequence of events could have left, if there is one. */
    List<String> faults() {
        return messaging.database().query("""
                select 'triangle.segment_change: the changes of ' || to_json(segment) || ' are not numbered from 1 without a gap'
                from segment_change group by segment having min(data_revision) <> 1 or max(data_revision) <> count(*) or min(sequence) < 1
                union all
                select 'triangle.revision: a revision of ' || to_json(segment) || ' follows from no row of triangle.segment_change' from revision
                where not exists (select from segment_change where segment = source and data_revision = revision.data_revision)
                limit 1""", row -> row.getString(1));
    }
}
