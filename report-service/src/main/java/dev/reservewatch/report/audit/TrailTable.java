package dev.reservewatch.report.audit;

import dev.reservewatch.close.Chain;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.report.alerts.StoredAcknowledgement;
import dev.reservewatch.report.alerts.StoredAlert;
import dev.reservewatch.report.alerts.StoredSupersession;
import dev.reservewatch.report.closes.StoredClose;
import dev.reservewatch.report.closes.StoredDecision;
import dev.reservewatch.report.closes.StoredExhibits;
import dev.reservewatch.report.runs.StoredRun;
import dev.reservewatch.report.runs.StoredWorking;
import dev.reservewatch.report.trail.Audited;
import dev.reservewatch.report.trail.StoredMessage;
import dev.reservewatch.report.trail.StoredSeal;
import dev.reservewatch.report.trail.StoredSubmission;
import dev.reservewatch.report.worklist.StoredReview;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the rows are that one kind of entry is about. */
record TrailTable(String name, Class<? extends Audited> rows) {
    static TrailTable of(Chain.Kind kind) {
        return switch (kind) {
            case SUBMISSION -> new TrailTable("report.submission", StoredSubmission.class);
            case SEAL -> new TrailTable("report.submission_seal", StoredSeal.class);
            case RUN -> new TrailTable("report.run", StoredRun.class);
            case WORKING -> new TrailTable("report.run_working", StoredWorking.class);
            case ALERT -> new TrailTable("report.alert", StoredAlert.class);
            case SUPERSESSION -> new TrailTable("report.alert", StoredSupersession.class);
            case ACKNOWLEDGEMENT -> new TrailTable("report.acknowledgement", StoredAcknowledgement.class);
            case CLOSE -> new TrailTable("report.close", StoredClose.class);
            case DECISION -> new TrailTable("report.decision", StoredDecision.class);
            case EXHIBITS -> new TrailTable("report.close_exhibits", StoredExhibits.class);
            case REVIEW -> new TrailTable("report.review", StoredReview.class);
            case MESSAGE -> new TrailTable("report.feed", StoredMessage.class);
        };
    }

    static Optional<TrailTable> of(Chain.Entry entry) {
        return Stream.of(Chain.Kind.values())
                .filter(kind -> Labels.of(kind).equals(entry.kind()))
                .findFirst()
                .map(TrailTable::of);
    }
}
