package dev.reservewatch.ingest.submission;

import dev.reservewatch.events.Event;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.rates.ExchangeRate;
import dev.reservewatch.formats.rates.RatesReader;
import dev.reservewatch.ingest.IngestMessaging;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.messaging.Publisher;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Each submission as the audit trail records it. */
@ApplicationScoped
@Transactional
public class SubmissionTrail {
    private static final int PAGE = 100;

    private final SubmissionStore submissions;
    private final PartStore parts;
    private final SealStore seals;
    private final Publisher outbox;

    /** A submission's seal, worked out anew, and what its parts say of its progress. */
    public record Resealed(long sequence, SortedMap<String, String> digests, boolean complete, long runs) {}

    @Inject
    SubmissionTrail(SubmissionStore submissions, PartStore parts, SealStore seals, IngestMessaging messaging) {
        this(submissions, parts, seals, messaging.outbox());
    }

    public SubmissionTrail(SubmissionStore submissions, PartStore parts, SealStore seals, Publisher outbox) {
        this.submissions = submissions;
        this.parts = parts;
        this.seals = seals;
        this.outbox = outbox;
    }

    /** Publishes a submission as it is accepted, with the digests of its parts. All its rows have been written. */
    public void announce(Submission submission, List<String> digests) {
        outbox.append(List.of(entry(submission, submission.sha256, digests), seals.seal(submission)));
    }

    /** What an earlier version accepted is sealed as it stands at the upgrade. */
    void sealEarlier(@Observes StartupEvent event) {
        if (seals.takeUnsealed()) {
            submissions.lock();
            publishAfter(0, submission -> Stream.of(seals.seal(submission)));
        }
    }

    /** Worked out anew from the bytes that are stored, for comparison with what was recorded then. */
    public List<SubmissionAccepted> recomputed(long after, int limit) {
        return submissions.after(after, limit).stream().map(this::asStored).toList();
    }

    /** For a report service that has lost its records. One that has them ignores these. */
    public void resend(long after) {
        publishAfter(after, submission -> Stream.of(asStored(submission), seals.seal(submission)));
    }

    private void publishAfter(long sequence, Function<Submission, Stream<Event>> events) {
        for (List<Submission> page = submissions.after(sequence, PAGE);
                !page.isEmpty();
                page = submissions.after(page.get(page.size() - 1).sequence, PAGE)) {
            outbox.append(page.stream().flatMap(events).toList());
        }
    }

    public List<Resealed> resealed(long after, int limit) {
        return submissions.after(after, limit).stream().map(this::reseal).toList();
    }

    private Resealed reseal(Submission submission) {
        Tally tally = parts.tally(submission.id);
        return new Resealed(
                submission.sequence, seals.seal(submission).digests(), tally.status() == Status.COMPLETE, tally.runs());
    }

    public List<String> faults() {
        return seals.faults();
    }

    private SubmissionAccepted asStored(Submission submission) {
        String sha256 = submissions.packedFile(submission.id).map(Gzip::digest).orElse("missing");
        return entry(submission, sha256, parts.digests(submission.id));
    }

    private SubmissionAccepted entry(Submission submission, String sha256, List<String> digests) {
        return new SubmissionAccepted(
                submission.id,
                submission.sequence,
                Labels.of(submission.kind),
                submission.author,
                submission.acceptedAt,
                submission.reason,
                sha256,
                submissions.review(submission.id).map(review -> review.mapping).orElse(null),
                submission.withdraws,
                digests.size(),
                SubmissionAccepted.digest(digests.stream()),
                submission.kind == Submission.Kind.EXCHANGE_RATES ? rates(submission) : null);
    }

    /** A file that has been damaged has none, and so differs from what the trail holds. */
    private List<ExchangeRate> rates(Submission submission) {
        try {
            return RatesReader.read(
                    Gzip.unpack(submissions.packedFile(submission.id).orElseThrow()));
        } catch (RuntimeException damaged) {
            return List.of();
        }
    }
}
