package dev.reservewatch.report.runs;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.Progress;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.platform.messaging.Inbox;
import dev.reservewatch.platform.messaging.Outbox;
import dev.reservewatch.report.ReportMessaging;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Stores runs, and tells ingest when all that a submission caused for a segment can be read. */
@ApplicationScoped
public class Recorder {
    private final Database database;
    private final Outbox outbox;

    Recorder(ReportMessaging messaging) {
        this.database = messaging.database();
        this.outbox = messaging.outbox();
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void record(List<Event> events) {
        Map<UUID, RunComputed> runs = new LinkedHashMap<>();
        List<Progress.RunsPublished> ends = new ArrayList<>();
        for (Event event : events) {
            if (event instanceof RunComputed run) {
                runs.putIfAbsent(StoredRun.idOf(run.input()), run);
            } else if (event instanceof Progress.RunsPublished end) {
                ends.add(end);
            } else {
                throw Inbox.unexpected(event);
            }
        }
        database.query("select id from run where id = any(?)", row -> row.getObject(1, UUID.class), (Object)
                        runs.keySet().toArray(UUID[]::new))
                .forEach(runs::remove);
        StoredRun.persist(runs.values().stream().map(StoredRun::of));
        StoredRun.flush();
        // If a run is missing it became a dead letter, whose own report fails the submission.
        outbox.append(ends.stream()
                .filter(end -> StoredRun.count("submission = ?1 and segment = ?2", end.submission(), end.segment())
                        == end.runs())
                .map(end -> new Progress.SegmentCompleted(end.segment(), end.submission(), end.runs()))
                .toList());
    }
}
