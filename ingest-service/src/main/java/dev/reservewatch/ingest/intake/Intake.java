package dev.reservewatch.ingest.intake;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.submission.Receipt;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionReview;
import dev.reservewatch.ingest.submission.SubmissionTrail;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.platform.messaging.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores a submission with its events in one transaction. Once that commits, it is accepted and cannot be lost. */
@ApplicationScoped
@Transactional
public class Intake {
    private final Database database;
    private final Outbox outbox;

    private final Dispatcher dispatcher;

    Intake(IngestMessaging messaging, Dispatcher dispatcher) {
        this.dispatcher = dispatcher;
        this.database = messaging.database();
        this.outbox = messaging.outbox();
    }

    public String claimKey() {
        return database.one("select key from claim_key", row -> row.getString(1));
    }

    /** What accepting the table would do. */
    public Review review(Table table) {
        return new Holdings(database, table.segments().keySet()).review(table);
    }

    public Receipt acceptData(Table table, Upload upload, Mapping mapping) {
        long sequence = nextSequence();
        Holdings holdings = new Holdings(database, table.segments().keySet());
        Review review = holdings.review(table);
        Submission submission = upload.store(Submission.Kind.DATA, sequence, null);
        SubmissionReview.store(submission.id, mapping, review);
        List<AssumptionVersion> defaults = new AssumptionHistory(AssumptionDocument.standing(List.of())).versions();
        return publish(
                        submission,
                        table.segments().keySet().stream()
                                .map(segment -> new SegmentSubmitted(
                                        segment,
                                        sequence,
                                        submission.cause(),
                                        table.statedCells(segment),
                                        table.statedListings(segment),
                                        holdings.isNew(segment) ? defaults : null,
                                        null))
                                .toList())
                .with(review);
    }

    public Receipt acceptAssumptions(List<AssumptionVersion> versions, Upload upload) {
        Submission submission = upload.store(Submission.Kind.ASSUMPTIONS, nextSequence(), null);
        versions.forEach(version ->
                AssumptionDocument.store(submission.sequence, version.acceptedFrom(submission.author, submission.id)));
        return publish(
                submission,
                reassume(
                        submission,
                        versions.stream().map(AssumptionVersion::segment).toList()));
    }

    public Receipt withdraw(UUID id, Upload upload) {
        long sequence = nextSequence();
        Submission target = Submission.<Submission>findByIdOptional(id)
                .orElseThrow(() -> Api.notFound("there is no submission " + id));
        if (target.kind == Submission.Kind.RECALCULATION) {
            throw Api.conflict(
                    "a recalculation cannot be withdrawn, since it changed no data or assumption; the revisions before it can still be read");
        }
        if (target.kind == Submission.Kind.WITHDRAWAL || Submission.count("withdraws", id) > 0) {
            throw Api.conflict(
                    target.kind == Submission.Kind.WITHDRAWAL
                            ? "a withdrawal cannot be withdrawn; send the file again"
                            : "submission " + id + " is withdrawn already");
        }
        Submission submission = upload.store(Submission.Kind.WITHDRAWAL, sequence, id);
        if (target.kind == Submission.Kind.ASSUMPTIONS) {
            return publish(
                    submission,
                    reassume(
                            submission,
                            AssumptionDocument.<AssumptionDocument>stream("sequence", target.sequence)
                                    .map(document -> document.segment)
                                    .toList()));
        }
        return publish(
                submission,
                database
                        .query(
                                "select segment from submission_part where submission = ? order by segment",
                                row -> row.getString(1),
                                id)
                        .stream()
                        .map(segment -> new SegmentSubmitted(
                                segment, sequence, submission.cause(), List.of(), List.of(), null, target.sequence))
                        .toList());
    }

    public Receipt recalculate(Recalculation scope, Upload upload) {
        long sequence = nextSequence();
        List<String> segments = scope.segment() == null
                ? database.query("select distinct segment from submission_part", row -> row.getString(1))
                : List.of(Names.source(scope.segment()));
        Map<String, List<Place>> places = scope.select(new Holdings(database, segments).places());
        Submission submission = upload.store(Submission.Kind.RECALCULATION, sequence, null);
        return publish(
                submission,
                places.entrySet().stream()
                        .map(own -> SegmentSubmitted.recalculation(
                                own.getKey(), sequence, submission.cause(), own.getValue()))
                        .toList());
    }

    /** Every version that stands for the segment, with the defaults; or the defaults alone. */
    public List<AssumptionVersion> versions(Optional<String> segment) {
        return AssumptionDocument.standing(segment.map(Names::source).stream().toList()).stream()
                .filter(version -> version.segment() == null || segment.equals(Optional.of(version.segment())))
                .toList();
    }

    /** Tells each segment named what now applies to it. A null name is the defaults, which concern them all. */
    private List<SegmentSubmitted> reassume(Submission submission, List<@Nullable String> named) {
        Set<String> segments = new TreeSet<>();
        named.stream()
                .distinct()
                .forEach(segment -> segments.addAll(
                        segment != null
                                ? List.of(Names.source(segment))
                                : database.query(
                                        "select distinct segment from submission_part", row -> row.getString(1))));
        Map<String, List<AssumptionVersion>> versions = AssumptionDocument.standing(segments).stream()
                .collect(groupingBy(version -> Names.source(requireNonNullElse(version.segment(), ""))));
        return segments.stream()
                .map(segment -> {
                    AssumptionHistory own = new AssumptionHistory(Stream.of("", segment)
                            .flatMap(name -> versions.getOrDefault(name, List.of()).stream())
                            .toList());
                    own.check(segment);
                    return new SegmentSubmitted(
                            segment,
                            submission.sequence,
                            submission.cause(),
                            List.of(),
                            List.of(),
                            own.versions(),
                            null);
                })
                .toList();
    }

    private Receipt publish(Submission submission, List<SegmentSubmitted> events) {
        outbox.append(List.of(SubmissionTrail.of(submission, submission.sha256, dispatcher.queue(events))));
        return Receipts.of(submission);
    }

    /** Holds a lock until the commit, so that the order of acceptance is also the order of every segment's events. */
    private long nextSequence() {
        dispatcher.checkRoom();
        database.lock("submission");
        return database.one("select coalesce(max(sequence), 0) + 1 from submission", row -> row.getLong(1));
    }
}
