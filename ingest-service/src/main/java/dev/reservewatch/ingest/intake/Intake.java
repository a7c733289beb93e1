package dev.reservewatch.ingest.intake;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.events.Place;
import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.assumptions.Adoption;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.assumptions.Sums;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.formats.reading.result.Table;
import dev.reservewatch.formats.reading.review.Review;
import dev.reservewatch.ingest.submission.PartStore;
import dev.reservewatch.ingest.submission.Receipt;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionReview;
import dev.reservewatch.ingest.submission.SubmissionStore;
import dev.reservewatch.ingest.submission.SubmissionTrail;
import dev.reservewatch.platform.http.Api;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores a submission with its events in one transaction. Once that commits, it is accepted and cannot be lost. */
@ApplicationScoped
@Transactional
public class Intake {
    private final SubmissionStore submissions;
    private final PartStore parts;
    private final AssumptionStore assumptions;
    private final Dispatcher dispatcher;
    private final SubmissionTrail trail;
    private final Receipts receipts;

    Intake(
            SubmissionStore submissions,
            PartStore parts,
            AssumptionStore assumptions,
            Dispatcher dispatcher,
            SubmissionTrail trail,
            Receipts receipts) {
        this.submissions = submissions;
        this.parts = parts;
        this.assumptions = assumptions;
        this.dispatcher = dispatcher;
        this.trail = trail;
        this.receipts = receipts;
    }

    /** What accepting the table would do. */
    public Review review(Table table) {
        return holdings(table.segments().keySet()).review(table);
    }

    public Receipt acceptData(Table table, Upload upload, Mapping mapping) {
        long sequence = nextSequence();
        Holdings holdings = holdings(table.segments().keySet());
        Review review = holdings.review(table);
        Submission submission = upload.storeIn(submissions, Submission.Kind.DATA, sequence, null);
        submissions.addReview(SubmissionReview.of(submission.id, mapping, review));
        List<AssumptionVersion> defaults = assumptions.standing(List.of());
        return publish(submission, Changes.by(submission).ofData(table, holdings::isNew, defaults))
                .with(review);
    }

    /** The rates are read from the stored file when the submission is announced. */
    public Receipt acceptRates(Upload upload) {
        Submission submission = upload.storeIn(submissions, Submission.Kind.EXCHANGE_RATES, nextSequence(), null);
        submissions.ratesSent(submission.id);
        return publish(submission, List.of());
    }

    public Receipt acceptAssumptions(List<AssumptionVersion> versions, Upload upload) {
        Sums.checkDefaults(versions);
        return acceptAssumptions(versions, upload, nextSequence());
    }

    /** A segment's own versions, unless one that their author has not seen is in force at one of their dates. */
    public Receipt revise(List<AssumptionVersion> versions, @Nullable UUID basedOn, Upload upload) {
        long sequence = nextSequence();
        for (AssumptionVersion version : versions) {
            String segment = requireNonNull(version.segment());
            Optional<AssumptionVersion> standing = new AssumptionHistory(
                            assumptions.standing(List.of(Names.source(segment))))
                    .own(segment, requireNonNullElse(version.effective(), LocalDate.MIN));
            if (!standing.map(AssumptionVersion::submission).equals(Optional.ofNullable(basedOn))) {
                throw Api.conflict(standing.map(other -> other.author() + " has saved a version that you have not seen")
                                .orElse("the version that you began from has been withdrawn")
                        + ". Nothing was saved.");
            }
        }
        return acceptAssumptions(versions, upload, sequence);
    }

    /** The standing versions are read under the lock, so that none which arrives meanwhile is overwritten. */
    public Receipt adopt(Adoption adoption, Upload upload) {
        long sequence = nextSequence();
        Set<String> known = Set.copyOf(parts.segments());
        adoption.segments().stream()
                .filter(segment -> !known.contains(Names.source(segment)))
                .findFirst()
                .ifPresent(segment -> {
                    throw Api.notFound("there is no segment " + Problem.quote(segment));
                });
        AssumptionHistory standing = new AssumptionHistory(assumptions.standing(
                adoption.segments().stream().map(Names::source).toList()));
        return acceptAssumptions(adoption.versions(standing), upload, sequence);
    }

    private Receipt acceptAssumptions(List<AssumptionVersion> versions, Upload upload, long sequence) {
        Submission submission = upload.storeIn(submissions, Submission.Kind.ASSUMPTIONS, sequence, null);
        assumptions.add(
                submission.sequence,
                versions.stream()
                        .map(version -> version.acceptedFrom(submission.author, submission.id))
                        .toList());
        return publish(submission, reassume(submission, versions));
    }

    public Receipt withdraw(UUID id, Upload upload) {
        long sequence = nextSequence();
        Submission target = submissions.withId(id).orElseThrow(() -> Api.notFound("there is no submission " + id));
        target.checkWithdrawable(submissions.withdrawalOf(id).isPresent());
        Submission submission = upload.storeIn(submissions, Submission.Kind.WITHDRAWAL, sequence, id);
        if (target.kind == Submission.Kind.EXCHANGE_RATES) {
            submissions.ratesSent(submission.id);
        }
        List<SegmentSubmitted> changes = target.kind == Submission.Kind.ASSUMPTIONS
                ? reassume(submission, assumptions.of(target.sequence))
                : Changes.by(submission).ofWithdrawal(parts.segmentsOf(id), target.sequence);
        return publish(submission, changes);
    }

    public Receipt recalculate(Recalculation scope, Upload upload) {
        long sequence = nextSequence();
        Map<String, List<Place>> places =
                scope.select(holdings(sources(scope.segment())).places());
        Submission submission = upload.storeIn(submissions, Submission.Kind.RECALCULATION, sequence, null);
        return publish(submission, Changes.by(submission).ofRecalculation(places));
    }

    /** For each segment that these versions concern, whether they have just been added or withdrawn. */
    private List<SegmentSubmitted> reassume(Submission submission, List<AssumptionVersion> versions) {
        Set<String> segments = new TreeSet<>();
        versions.stream().map(AssumptionVersion::segment).distinct().forEach(name -> segments.addAll(sources(name)));
        return Changes.by(submission).ofAssumptions(segments, assumptions.standing(segments));
    }

    /** The segment to which a name's changes are sent. No name stands for them all. */
    private List<String> sources(@Nullable String name) {
        return name == null ? parts.segments() : List.of(Names.source(name));
    }

    private Holdings holdings(Collection<String> segments) {
        return new Holdings(parts.held(segments));
    }

    private Receipt publish(Submission submission, List<SegmentSubmitted> changes) {
        boolean altersNothing = changes.isEmpty() || submission.kind == Submission.Kind.RECALCULATION;
        trail.announce(
                submission,
                dispatcher.queue(
                        altersNothing
                                ? changes
                                : new Summing(Changes.by(submission), assumptions, parts).with(changes)));
        return receipts.of(submission);
    }

    /** Holds a lock until the commit, so that the order of acceptance is also the order of every segment's events. */
    private long nextSequence() {
        dispatcher.checkRoom();
        submissions.lock();
        return submissions.lastSequence() + 1;
    }
}
