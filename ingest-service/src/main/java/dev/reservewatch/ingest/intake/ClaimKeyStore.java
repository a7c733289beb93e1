package dev.reservewatch.ingest.intake;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;

/** The one {@link ClaimKey}. */
@ApplicationScoped
public class ClaimKeyStore implements PanacheRepositoryBase<ClaimKey, String> {
    @Transactional
    public String secret() {
        return findAll().singleResult().key;
    }
}
