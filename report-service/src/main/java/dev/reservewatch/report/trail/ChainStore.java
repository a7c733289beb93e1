package dev.reservewatch.report.trail;

import dev.reservewatch.close.Chain;
import dev.reservewatch.formats.Labels;
import dev.reservewatch.platform.database.Database;
import dev.reservewatch.report.ReportMessaging;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The audit trail. A row that it covers is stored through it, so none can be left out. */
@ApplicationScoped
@Transactional
public class ChainStore implements PanacheRepositoryBase<StoredEntry, Long> {
    private final Database database;

    ChainStore(ReportMessaging messaging) {
        this.database = messaging.database();
    }

    /** Held to the end of the transaction. It orders the trail, the feeds, and every decision that depends on what is current. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Chain.Head lock() {
        database.lock("chain");
        return head();
    }

    public Chain.Head head() {
        return findAll(Sort.descending("position"))
                .firstResultOptional()
                .map(last -> last.entry().head())
                .orElse(Chain.START);
    }

    /** Stores the rows, and then their entries in that order. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(Chain.Kind kind, List<? extends Audited> rows) {
        if (rows.isEmpty()) {
            return;
        }
        // Before the lock is taken, so that instances write their large rows side by side.
        rows.forEach(getEntityManager()::persist);
        flush();
        enter(kind, rows);
    }

    /** For rows that have been stored in this transaction, or before the trail covered their kind. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void enter(Chain.Kind kind, List<? extends Audited> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Chain.Head head = lock();
        for (Audited row : rows) {
            StoredEntry entry = StoredEntry.after(head, Labels.of(kind), row);
            persist(entry);
            head = entry.entry().head();
        }
        flush();
        // Every later query would otherwise check them all for changes.
        getEntityManager().clear();
    }

    public List<Chain.Entry> after(long position, int limit) {
        return find("position > ?1", Sort.by("position"), position).range(0, limit - 1).stream()
                .map(StoredEntry::entry)
                .toList();
    }

    /** From a row's entry up to a position, after a stand-in for all that came before. */
    public List<Chain.Entry> leadingFrom(Chain.Kind kind, UUID subject, long last) {
        long first =
                find("kind = ?1 and subject = ?2", Labels.of(kind), subject).singleResult().position;
        Chain.Head before =
                findByIdOptional(first - 1).map(row -> row.entry().head()).orElse(Chain.START);
        return Stream.concat(
                        Stream.of(Chain.Entry.standingFor(before)),
                        after(first - 1, Math.toIntExact(last - first + 1)).stream())
                .toList();
    }

    public boolean holds(String hash) {
        return count("hash", hash) > 0;
    }

    /** The row that an entry is about, as it is stored now. */
    public <T extends Audited> Optional<T> subject(Class<T> type, UUID id) {
        Optional<T> row = Optional.ofNullable(getEntityManager().find(type, id));
        row.ifPresent(getEntityManager()::detach);
        return row;
    }

    /** Some rows of that type which have no entry. */
    public <T extends Audited> List<T> unrecorded(Chain.Kind kind, Class<T> type, int limit) {
        return getEntityManager()
                .createQuery(
                        "from " + type.getSimpleName()
                                + " r where not exists (from StoredEntry e where e.kind = :kind and e.subject = r.id)",
                        type)
                .setParameter("kind", Labels.of(kind))
                .setMaxResults(limit)
                .getResultList();
    }

    /** True once, after the upgrade that brought alerts and messages into the trail. */
    public boolean takeUnsealed() {
        return database.update("delete from unsealed") > 0;
    }
}
