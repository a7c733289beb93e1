package dev.reservewatch.platform.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.platform.http.ProblemDetails;
import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Signs in named users by HTTP Basic, or anyone while the system is open. Under OIDC it stands aside. */
@Singleton
class Passwords implements HttpAuthenticationMechanism {
    private static final String BASIC = "Basic ";
    private static final String CHALLENGE = "Basic realm=\"Reservewatch\", charset=\"UTF-8\"";

    private final Access access;
    /** Bcrypt is slow on purpose, and a browser sends the password with every request. */
    private final Map<UserFile.User, String> proven = new ConcurrentHashMap<>();

    private final String salt = UUID.randomUUID().toString();

    Passwords(Access access) {
        this.access = access;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        String header = context.request().getHeader("Authorization");
        if (access.isOpen()) {
            return Uni.createFrom().item(identity(Access.LOCAL, Roles.ALL));
        }
        if (access.usesOidc() || header == null || !header.startsWith(BASIC)) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(() -> context.vertx()
                        .executeBlocking(() -> check(header.substring(BASIC.length())), false)
                        .toCompletionStage());
    }

    SecurityIdentity check(String encoded) {
        String[] given;
        try {
            given = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
        } catch (IllegalArgumentException e) {
            throw new AuthenticationFailedException(e);
        }
        Map<String, UserFile.User> users = access.users();
        UserFile.User user = users.get(given[0]);
        String password = given.length == 2 ? given[1] : "";
        String proof = Sha256.of(salt + password);
        if (user == null || !proof.equals(proven.get(user))) {
            // An unknown name is checked against someone's hash too, so that it takes as long as a wrong password.
            boolean matches = Optional.ofNullable(user)
                    .or(() -> users.values().stream().findFirst())
                    .filter(known -> BcryptUtil.matches(password, known.hash()))
                    .isPresent();
            if (user == null || !matches) {
                throw new AuthenticationFailedException();
            }
            proven.put(user, proof);
        }
        return identity(user.name(), user.roles());
    }

    private static SecurityIdentity identity(String name, Set<String> roles) {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRoles(roles)
                .build();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return access.usesOidc()
                ? Uni.createFrom().nullItem()
                : Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", CHALLENGE));
    }

    /** Quarkus would send the challenge with no body. */
    @Override
    public Uni<Boolean> sendChallenge(RoutingContext context) {
        if (!access.usesOidc()) {
            refuse(context);
        }
        return Uni.createFrom().item(!access.usesOidc());
    }

    /** Credentials that are given and wrong fail the request before it is routed. */
    void refuseWrongCredentials(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).failureHandler(context -> {
            if (context.failure() instanceof AuthenticationFailedException
                    && context.request().getHeader("Authorization") != null
                    && !context.response().ended()) {
                refuse(context);
            } else {
                context.next();
            }
        });
    }

    private void refuse(RoutingContext context) {
        ProblemDetails.end(
                context.response().putHeader("WWW-Authenticate", access.usesOidc() ? "Bearer" : CHALLENGE),
                Response.Status.UNAUTHORIZED,
                access.usesOidc()
                        ? "the token is not valid here; get another from the issuer"
                        : "sign in with the name and password of a user");
    }

    @Override
    public int getPriority() {
        return 2_000;
    }
}
