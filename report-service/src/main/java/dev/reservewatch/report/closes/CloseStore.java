package dev.reservewatch.report.closes;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.Close;
import dev.reservewatch.close.Exhibits;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.trail.ChainStore;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import java.util.UUID;

/** Closes and their decisions. Nothing here is ever updated. */
@ApplicationScoped
@Transactional
public class CloseStore implements PanacheRepositoryBase<CloseStatus, UUID> {
    private final ChainStore chain;

    CloseStore(ChainStore chain) {
        this.chain = chain;
    }

    void add(Close close) {
        chain.add(Chain.Kind.CLOSE, List.of(StoredClose.of(close)));
    }

    void add(Close.Decision decision) {
        chain.add(Chain.Kind.DECISION, List.of(StoredDecision.of(decision)));
    }

    void keep(StoredExhibits exhibits) {
        chain.add(Chain.Kind.EXHIBITS, List.of(exhibits));
    }

    /** As they were at its approval. Until then, and for a close that version 0.1.0 approved, they are worked out. */
    public List<Sheet> exhibits(Close close) {
        return chain.subject(StoredExhibits.class, close.id())
                .map(StoredExhibits::sheets)
                .orElseGet(() -> Exhibits.of(close));
    }

    /** Newest first. */
    public List<CloseEntry> entries() {
        return listAll(Sort.descending("valuation", "preparedAt")).stream()
                .map(this::detached)
                .toList();
    }

    /** Those that are approved and not superseded, newest first. */
    List<CloseEntry> approved() {
        return entries().stream().filter(CloseEntry::isApproved).toList();
    }

    public CloseEntry entry(UUID id) {
        return findByIdOptional(id).map(this::detached).orElseThrow(() -> missing(id));
    }

    public Close content(UUID id) {
        return chain.subject(StoredClose.class, id)
                .map(row -> Gzip.unpackJson(row.content, Close.class))
                .orElseThrow(() -> missing(id));
    }

    /** So that a second look in one transaction sees a decision that was made meanwhile. */
    private CloseEntry detached(CloseStatus row) {
        getEntityManager().detach(row);
        return row.entry();
    }

    private static WebApplicationException missing(UUID id) {
        return Api.notFound("there is no close " + id);
    }
}
