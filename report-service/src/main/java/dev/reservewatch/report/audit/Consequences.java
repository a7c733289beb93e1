package dev.reservewatch.report.audit;

import dev.reservewatch.events.RevisionFacts;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.events.SubmissionSealed;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What the trail holds of each submission beyond its record, for comparison with the other services' stores. */
@ApplicationScoped
@Transactional
public class Consequences {
    private final RecordedSubmissionStore submissions;
    private final RunStore runs;

    /** A submission's seal, unless that is still to come, and the runs that it caused. */
    public record Recorded(
            long sequence, @Nullable SortedMap<String, String> digests, int runs, String revisionsDigest) {}

    Consequences(RecordedSubmissionStore submissions, RunStore runs) {
        this.submissions = submissions;
        this.runs = runs;
    }

    public List<Recorded> after(long sequence, int limit) {
        return submissions.after(sequence, limit).stream()
                .map(record -> of(Json.read(record.text(), SubmissionAccepted.class)))
                .toList();
    }

    private Recorded of(SubmissionAccepted submission) {
        List<RevisionFacts> revisions = runs.revisionsBy(submission.id());
        return new Recorded(
                submission.sequence(),
                submissions.seal(submission.id()).map(SubmissionSealed::digests).orElse(null),
                revisions.size(),
                RevisionFacts.digest(revisions));
    }
}
