package dev.reservewatch.report.trail;

import static java.util.stream.Collectors.toSet;

import dev.reservewatch.close.Chain;
import dev.reservewatch.events.SubmissionAccepted;
import dev.reservewatch.events.SubmissionSealed;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.rates.ExchangeRates;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** The audit trail's own copy of each submission's record. */
@ApplicationScoped
@Transactional
public class RecordedSubmissionStore implements PanacheRepositoryBase<StoredSubmission, UUID> {
    private final ChainStore chain;

    RecordedSubmissionStore(ChainStore chain) {
        this.chain = chain;
    }

    /** Passes over those that it holds already, as does the next. Returns those that it did not. */
    public List<StoredSubmission> add(Collection<SubmissionAccepted> submissions) {
        return addUnseen(
                Chain.Kind.SUBMISSION,
                StoredSubmission.class,
                submissions.stream().map(StoredSubmission::of).toList());
    }

    public void addSeals(Collection<SubmissionSealed> seals) {
        addUnseen(
                Chain.Kind.SEAL,
                StoredSeal.class,
                seals.stream().map(StoredSeal::of).toList());
    }

    private <T extends Audited> List<T> addUnseen(Chain.Kind kind, Class<T> type, List<T> rows) {
        if (rows.isEmpty()) {
            return rows;
        }
        Set<UUID> seen = new HashSet<>(getEntityManager()
                .createQuery("select r.id from " + type.getSimpleName() + " r where r.id in :ids", UUID.class)
                .setParameter("ids", rows.stream().map(Audited::id).toList())
                .getResultList());
        List<T> unseen = rows.stream().filter(row -> seen.add(row.id())).toList();
        chain.add(kind, unseen);
        return unseen;
    }

    /** The last sequence before the first that is missing. */
    public long heldUpTo() {
        return count("sequence = 1") == 0
                ? 0
                : getEntityManager()
                        .createQuery(
                                "select min(s.sequence) from StoredSubmission s where not exists (from StoredSubmission n where n.sequence = s.sequence + 1)",
                                Long.class)
                        .getSingleResult();
    }

    /** Whether one of these comes straight after a submission that it does not hold. */
    public boolean followGap(List<StoredSubmission> added) {
        return added.stream().anyMatch(row -> row.sequence > 1 && count("sequence", row.sequence - 1) == 0);
    }

    public List<RawJson> after(long sequence, int limit) {
        return find("sequence > ?1", Sort.by("sequence"), sequence).range(0, limit - 1).stream()
                .map(row -> new RawJson(row.record))
                .toList();
    }

    /** Those of the submissions that have not been withdrawn. A key in quotes cannot come from a user's text, whose quotes are escaped. */
    public ExchangeRates rates() {
        List<SubmissionAccepted> found = getEntityManager()
                .createQuery(
                        "select record from StoredSubmission where record like '%\"rates\":%' or record like '%\"withdraws\":%' order by sequence",
                        String.class)
                .getResultStream()
                .map(record -> Json.read(record, SubmissionAccepted.class))
                .toList();
        Set<UUID> withdrawn = found.stream()
                .flatMap(one -> Stream.ofNullable(one.withdraws()))
                .collect(toSet());
        return new ExchangeRates(found.stream()
                .filter(one -> !withdrawn.contains(one.id()))
                .flatMap(one -> Stream.ofNullable(one.rates()))
                .toList());
    }

    public Optional<SubmissionSealed> seal(UUID submission) {
        return chain.subject(StoredSeal.class, submission).map(row -> Json.read(row.record, SubmissionSealed.class));
    }
}
