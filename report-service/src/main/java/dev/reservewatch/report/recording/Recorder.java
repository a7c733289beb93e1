package dev.reservewatch.report.recording;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.HistoryMissing;
import dev.reservewatch.events.Inquiry;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.events.SubmissionSealed;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.alerts.Alerting;
import dev.reservewatch.report.alerts.ViewWatch;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.closes.InquiryStore;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Stores runs with their alerts, and tells ingest when all that a submission caused for a segment can be read. */
@Startup // So that its timer is there to be scraped before the first run.
@ApplicationScoped
public class Recorder {
    private final Outbox outbox;
    private final RecordedSubmissionStore submissions;
    private final RunStore runs;
    private final SegmentStore segments;
    private final Alerting alerting;
    private final ViewWatch views;
    private final InquiryStore inquiries;
    private final Timer latency;

    Recorder(
            ReportMessaging messaging,
            RecordedSubmissionStore submissions,
            RunStore runs,
            SegmentStore segments,
            Alerting alerting,
            ViewWatch views,
            InquiryStore inquiries,
            MeterRegistry meters) {
        this.inquiries = inquiries;
        this.outbox = messaging.outbox();
        this.submissions = submissions;
        this.runs = runs;
        this.segments = segments;
        this.alerting = alerting;
        this.views = views;
        this.latency = Timer.builder("reservewatch.submission.to.indication")
                .serviceLevelObjectives(Stream.of(100, 500, 2_000, 10_000, 60_000)
                        .map(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(List<Event> events) {
        List<RunComputed> computed = new ArrayList<>();
        List<SubmissionAccepted> accepted = new ArrayList<>();
        List<SubmissionSealed> seals = new ArrayList<>();
        List<Inquiry.Answered> answers = new ArrayList<>();
        List<Progress.RunsPublished> ends = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof RunComputed run) {
                computed.add(run);
            } else if (event instanceof SubmissionAccepted submission) {
                accepted.add(submission);
            } else if (event instanceof Progress.RunsPublished end) {
                ends.add(end);
            } else if (event instanceof SubmissionSealed seal) {
                seals.add(seal);
            } else if (event instanceof Inquiry.Answered answer) {
                answers.add(answer);
            } else {
                throw Inbox.unexpected(event);
            }
        }
        recordSubmissions(accepted, seals, answers);
        recordRuns(computed);
        // If a run is missing it became a dead letter, whose own report fails the submission.
        outbox.append(ends.stream()
                .filter(end -> runs.causedBy(end.submission(), end.segment()) >= end.runs())
                .map(end -> new Progress.SegmentCompleted(end.segment(), end.submission(), end.runs()))
                .toList());
    }

    /** These come in the order accepted, so a gap among them is history that has been lost here. */
    private void recordSubmissions(
            List<SubmissionAccepted> accepted, List<SubmissionSealed> seals, List<Inquiry.Answered> answers) {
        boolean gap = submissions.followGap(submissions.add(accepted));
        submissions.addSeals(seals);
        outbox.append(accepted.stream()
                .filter(SubmissionAccepted::mayConcernRates)
                .map(submission -> new Progress.SegmentCompleted(SubmissionAccepted.NO_SEGMENT, submission.id(), 0))
                .toList());
        answers.forEach(inquiries::add);
        if (gap || answers.stream().anyMatch(answer -> answer.lastSequence() > submissions.heldUpTo())) {
            outbox.append(List.of(new HistoryMissing(null, submissions.heldUpTo())));
        }
    }

    private void recordRuns(List<RunComputed> computed) {
        Instant now = Database.now();
        List<RunComputed> added = runs.add(computed, now);
        if (added.isEmpty()) {
            return;
        }
        Set<String> names = added.stream().map(RunComputed::subject).collect(toSet());
        segments.replace(names, runs.lastTwo(names));
        alerting.revise(added);
        alerting.reconcile(views.check(added));
        added.forEach(run -> latency.record(Duration.between(run.input().cause().acceptedAt(), now)));
    }
}
