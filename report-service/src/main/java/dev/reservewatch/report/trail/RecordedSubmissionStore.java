package dev.reservewatch.report.trail;

import static java.util.stream.Collectors.toCollection;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.formats.json.RawJson;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** The audit trail's own copy of each submission's record. */
@ApplicationScoped
@Transactional
public class RecordedSubmissionStore implements PanacheRepositoryBase<StoredSubmission, UUID> {
    private final ChainStore chain;

    RecordedSubmissionStore(ChainStore chain) {
        this.chain = chain;
    }

    /** Passes over those that it holds already. */
    public void add(Collection<SubmissionAccepted> submissions) {
        if (submissions.isEmpty()) {
            return;
        }
        Set<UUID> seen = list(
                        "id in ?1",
                        submissions.stream().map(SubmissionAccepted::id).toList())
                .stream()
                .map(StoredSubmission::id)
                .collect(toCollection(HashSet::new));
        chain.add(
                Chain.Kind.SUBMISSION,
                submissions.stream()
                        .filter(submission -> seen.add(submission.id()))
                        .map(StoredSubmission::of)
                        .toList());
    }

    public List<RawJson> after(long sequence, int limit) {
        return find("sequence > ?1", Sort.by("sequence"), sequence).range(0, limit - 1).stream()
                .map(row -> new RawJson(row.record))
                .toList();
    }
}
