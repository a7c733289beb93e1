package dev.reservewatch.report.recording;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.report.ReportMessaging;
import dev.reservewatch.report.alerts.Alerting;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.StoredRun;
import dev.reservewatch.report.trail.Chain;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Stores runs with their alerts, and tells ingest when all that a submission caused for a segment can be read. */
@Startup // So that its timer is there to be scraped before the first run.
@ApplicationScoped
public class Recorder {
    private final Database database;
    private final Outbox outbox;
    private final Chain chain;
    private final SegmentStore segments;
    private final Alerting alerting;
    private final Timer latency;

    Recorder(ReportMessaging messaging, Chain chain, SegmentStore segments, Alerting alerting, MeterRegistry meters) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
        this.chain = chain;
        this.segments = segments;
        this.alerting = alerting;
        this.latency = Timer.builder("reservewatch.submission.to.indication")
                .serviceLevelObjectives(Stream.of(100, 500, 2_000, 10_000, 60_000)
                        .map(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(List<Event> events) {
        Map<UUID, RunComputed> runs = new LinkedHashMap<>();
        Map<UUID, SubmissionAccepted> submissions = new LinkedHashMap<>();
        List<Progress.RunsPublished> ends = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof RunComputed run) {
                runs.putIfAbsent(StoredRun.idOf(run.input()), run);
            } else if (event instanceof SubmissionAccepted submission) {
                submissions.putIfAbsent(submission.id(), submission);
            } else if (event instanceof Progress.RunsPublished end) {
                ends.add(end);
            } else {
                throw Inbox.unexpected(event);
            }
        }
        recordSubmissions(unseen("submission", submissions));
        recordRuns(unseen("run", runs));
        // If a run is missing it became a dead letter, whose own report fails the submission.
        outbox.append(ends.stream()
                .filter(end -> database.one(
                                "select count(*) from run where submission = ? and source = ?",
                                row -> row.getInt(1),
                                end.submission(),
                                end.segment())
                        >= end.runs())
                .map(end -> new Progress.SegmentCompleted(end.segment(), end.submission(), end.runs()))
                .toList());
    }

    private <T> Collection<T> unseen(String table, Map<UUID, T> byId) {
        if (!byId.isEmpty()) {
            database.query(
                            "select id from " + table + " where id = any(?)",
                            row -> row.getObject(1, UUID.class),
                            (Object) byId.keySet().toArray(UUID[]::new))
                    .forEach(byId::remove);
        }
        return byId.values();
    }

    private void recordSubmissions(Collection<SubmissionAccepted> submissions) {
        for (SubmissionAccepted submission : submissions) {
            String record = Json.write(submission);
            database.update("insert into submission values (?, ?, ?)", submission.id(), submission.sequence(), record);
            chain.append(Chain.Kind.SUBMISSION, Map.of(submission.id(), Chain.digest(record)));
        }
    }

    private void recordRuns(Collection<RunComputed> events) {
        if (events.isEmpty()) {
            return;
        }
        Instant now = Database.now();
        List<StoredRun> runs =
                events.stream().map(event -> StoredRun.of(event, now)).toList();
        Map<UUID, String> digests =
                runs.stream().collect(toMap(run -> run.id, StoredRun::digest, (a, b) -> a, LinkedHashMap::new));
        StoredRun.persist(runs);
        StoredRun.flush();
        chain.append(Chain.Kind.RUN, digests);
        segments.refresh(runs.stream().map(run -> run.segment).collect(toSet()));
        alerting.revise(events);
        runs.forEach(run -> latency.record(Duration.between(run.acceptedAt, now)));
    }
}
