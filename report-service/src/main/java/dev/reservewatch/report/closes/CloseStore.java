package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.http.Api;
import dev.reservewatch.report.trail.Chain;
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

    /** Newest first. */
    public List<CloseEntry> entries() {
        return listAll(Sort.descending("valuation", "preparedAt")).stream()
                .map(CloseStatus::entry)
                .toList();
    }

    /** Those that are approved and not superseded, newest first. */
    List<CloseEntry> approved() {
        return entries().stream().filter(CloseEntry::isApproved).toList();
    }

    public CloseEntry entry(UUID id) {
        return findByIdOptional(id).map(CloseStatus::entry).orElseThrow(() -> missing(id));
    }

    public Close content(UUID id) {
        return chain.subject(StoredClose.class, id)
                .map(row -> Gzip.unpackJson(row.content, Close.class))
                .orElseThrow(() -> missing(id));
    }

    private static WebApplicationException missing(UUID id) {
        return Api.notFound("there is no close " + id);
    }
}
