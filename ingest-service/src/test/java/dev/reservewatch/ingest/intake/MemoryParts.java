package dev.reservewatch.ingest.intake;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.ingest.submission.PartStore;
import dev.reservewatch.ingest.submission.Status;
import dev.reservewatch.ingest.submission.SubmissionPart;
import dev.reservewatch.ingest.submission.SubmissionStore;
import dev.reservewatch.ingest.submission.Tally;
import dev.reservewatch.platform.Gzip;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Parts in memory, in the order accepted. */
final class MemoryParts extends PartStore {
    private final List<SubmissionPart> all = new ArrayList<>();
    private final SubmissionStore submissions;

    MemoryParts(SubmissionStore submissions) {
        super(null);
        this.submissions = submissions;
    }

    /** As if the services had finished with what was released for these segments. */
    void finish(String... segments) {
        where(part -> part.releasedAt != null && List.of(segments).contains(part.segment))
                .forEach(part -> part.status = Status.COMPLETE);
    }

    @Override
    public void add(List<SubmissionPart> parts) {
        all.addAll(parts);
    }

    @Override
    public List<Held> held(Collection<String> segments) {
        return where(part -> segments.contains(part.segment))
                .map(part -> new Held(
                        part.segment,
                        () -> event(part),
                        submissions.withdrawalOf(part.submission).isPresent()))
                .toList();
    }

    @Override
    public List<String> segments() {
        return all.stream().map(part -> part.segment).distinct().toList();
    }

    @Override
    public List<String> segmentsOf(UUID submission) {
        return of(submission).map(part -> part.segment).toList();
    }

    @Override
    public List<String> digests(UUID submission) {
        return of(submission).map(part -> Gzip.digest(part.event)).toList();
    }

    @Override
    public long backlog() {
        return where(part -> part.status == Status.ACCEPTED)
                .mapToLong(part -> part.weight)
                .sum();
    }

    @Override
    public long inFlight() {
        return where(part -> part.status == Status.ACCEPTED && part.releasedAt != null)
                .mapToLong(part -> part.weight)
                .sum();
    }

    @Override
    public List<Waiting> waiting(int limit) {
        return where(part -> part.releasedAt == null)
                .limit(limit)
                .map(part -> new Waiting(part.id, part.weight))
                .toList();
    }

    @Override
    public List<UUID> waitingFor(Collection<String> segments) {
        return where(part -> part.releasedAt == null && segments.contains(part.segment))
                .map(part -> part.id)
                .toList();
    }

    @Override
    public List<SegmentSubmitted> release(List<UUID> ids) {
        List<SubmissionPart> released = where(part -> ids.contains(part.id)).toList();
        released.forEach(part -> part.releasedAt = Instant.EPOCH);
        return released.stream().map(MemoryParts::event).toList();
    }

    @Override
    public Tally tally(UUID submission) {
        return new Tally(
                of(submission).count(),
                of(submission).filter(part -> part.status == Status.COMPLETE).count(),
                0,
                null);
    }

    private Stream<SubmissionPart> of(UUID submission) {
        return where(part -> part.submission.equals(submission));
    }

    private Stream<SubmissionPart> where(Predicate<SubmissionPart> wanted) {
        return all.stream().filter(wanted);
    }

    private static SegmentSubmitted event(SubmissionPart part) {
        return Gzip.unpackJson(part.event, SegmentSubmitted.class);
    }

    @Override
    public List<SegmentSubmitted> linked(List<SegmentSubmitted> changes) {
        return changes;
    }
}
