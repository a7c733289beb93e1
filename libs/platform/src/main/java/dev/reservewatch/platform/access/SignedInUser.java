package dev.reservewatch.platform.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Who is acting. */
@Named
@Singleton
public class SignedInUser {
    private final SecurityIdentity identity;

    SignedInUser(SecurityIdentity identity) {
        this.identity = identity;
    }

    public String name() {
        return identity.getPrincipal().getName();
    }

    /** A claim of the OIDC token, if there is one and it has that claim. */
    public Optional<String> claim(String name) {
        return identity.getPrincipal() instanceof JsonWebToken token
                ? token.claim(name).map(Object::toString).filter(text -> !text.isBlank())
                : Optional.empty();
    }

    public boolean has(String role) {
        return identity.hasRole(role);
    }
}
