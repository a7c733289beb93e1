package dev.reservewatch.ingest.intake;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** The one {@link ClaimKey}. */
@ApplicationScoped
public class ClaimKeyStore implements PanacheRepositoryBase<ClaimKey, String> {
    private volatile @Nullable String secret;

    /** It never changes, so it is read once. */
    public String secret() {
        if (secret == null) {
            secret = QuarkusTransaction.joiningExisting().call(() -> findAll().singleResult().key);
        }
        return secret;
    }
}
