package dev.reservewatch.ingest.intake;

import dev.reservewatch.events.SegmentSubmitted;
import dev.reservewatch.formats.assumptions.AssumptionHistory;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.table.Table;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.ingest.submission.Receipt;
import dev.reservewatch.ingest.submission.Receipts;
import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionPart;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Outbox;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Stores a submission with its events in one transaction. Once that commits, it is accepted and cannot be lost. */
@ApplicationScoped
@Transactional
public class Intake {
    private final Database database;
    private final Outbox outbox;

    Intake(IngestMessaging messaging) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
    }

    public Receipt acceptData(Table table, Upload upload) {
        Submission submission = upload.store(Submission.Kind.DATA, nextSequence());
        Calendars calendars = new Calendars(database, table.segments().keySet());
        AssumptionHistory defaults = new AssumptionHistory(AssumptionDocument.versionsFor(List.of()));
        List<SegmentSubmitted> events = new ArrayList<>();
        table.segments().forEach((segment, cells) -> {
            SubmissionPart.accepted(submission.id, segment, calendars.check(segment, cells))
                    .persist();
            events.add(new SegmentSubmitted(
                    segment,
                    submission.sequence,
                    submission.cause(),
                    cells,
                    calendars.isNew(segment) ? defaults.versions() : null));
        });
        outbox.append(events);
        return Receipts.of(submission);
    }

    public Receipt acceptAssumptions(List<AssumptionVersion> versions, Upload upload) {
        Submission submission = upload.store(Submission.Kind.ASSUMPTIONS, nextSequence());
        Set<String> segments = new TreeSet<>();
        for (AssumptionVersion version : versions) {
            AssumptionDocument.store(submission.sequence, version.acceptedFrom(submission.author, submission.id));
            String segment = version.segment();
            segments.addAll(
                    segment != null
                            ? List.of(segment)
                            : database.query("select distinct segment from submission_part", row -> row.getString(1)));
        }
        AssumptionHistory history = new AssumptionHistory(AssumptionDocument.versionsFor(segments));
        List<SegmentSubmitted> events = new ArrayList<>();
        for (String segment : segments) {
            AssumptionHistory own = history.of(segment);
            own.check(segment);
            SubmissionPart.accepted(submission.id, segment, "").persist();
            events.add(
                    new SegmentSubmitted(segment, submission.sequence, submission.cause(), List.of(), own.versions()));
        }
        outbox.append(events);
        return Receipts.of(submission);
    }

    /** Every version ever accepted for the segment, with the defaults; or the defaults alone. */
    public List<AssumptionVersion> versions(Optional<String> segment) {
        return AssumptionDocument.versionsFor(segment.stream().toList());
    }

    /** Holds a lock until the commit, so that the order of acceptance is also the order of every segment's events. */
    private long nextSequence() {
        database.query("select pg_advisory_xact_lock('submission'::regclass::oid::bigint)", row -> true);
        return database.query("select coalesce(max(sequence), 0) + 1 from submission", row -> row.getLong(1))
                .get(0);
    }
}
