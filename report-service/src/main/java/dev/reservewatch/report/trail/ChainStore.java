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

    public boolean holds(String hash) {
        return count("hash", hash) > 0;
    }

    /** The row that an entry is about, as it is stored now. */
    public <T extends Audited> Optional<T> subject(Class<T> type, UUID id) {
        Optional<T> row = Optional.ofNullable(getEntityManager().find(type, id));
        row.ifPresent(getEntityManager()::detach);
        return row;
    }

    /** A row of that type which has no entry, if there is one. */
    public Optional<UUID> unrecorded(Chain.Kind kind, Class<? extends Audited> type) {
        return getEntityManager()
                .createQuery(
                        "select r.id from " + type.getSimpleName()
                                + " r where not exists (from StoredEntry e where e.kind = :kind and e.subject = r.id)",
                        UUID.class)
                .setParameter("kind", Labels.of(kind))
                .setMaxResults(1)
                .getResultList()
                .stream()
                .findFirst();
    }
}
