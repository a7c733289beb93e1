package dev.reservewatch.platform.access;

import static java.util.Objects.requireNonNullElse;

import dev.reservewatch.platform.http.ProblemDetails;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses what another site makes a browser send. Browsers mark such requests, and no page can remove the marks. While
 * the system is open, it also refuses any other host name, which could have been pointed at this machine.
 */
@Singleton
class ForeignRequests {
    /** Before authentication. */
    private static final int PRIORITY = 1_000;

    void install(@Observes Filters filters, Access access) {
        filters.register(
                context -> {
                    Optional<String> refusal = Marks.of(context.request()).refusal(access.isOpen());
                    if (refusal.isEmpty()) {
                        context.next();
                    } else {
                        ProblemDetails.end(context.response(), Response.Status.FORBIDDEN, refusal.get());
                    }
                },
                PRIORITY);
    }

    /**
     * What a request says of where it comes from.
     *
     * @param target its host and port
     * @param fetchSite how the browser relates the page that sent it to the target
     */
    record Marks(
            String method,
            @Nullable HostAndPort target,
            @Nullable String origin,
            String fetchSite) {
        static Marks of(HttpServerRequest request) {
            return new Marks(
                    request.method().name(),
                    request.authority(),
                    request.getHeader("Origin"),
                    requireNonNullElse(request.getHeader("Sec-Fetch-Site"), ""));
        }

        Optional<String> refusal(boolean open) {
            if (target == null || (open && !Access.isLoopback(target.host()))) {
                return Optional.of("with no users set up, the system answers only as 127.0.0.1 or localhost");
            }
            String host = target.host() + (target.port() < 0 ? "" : ":" + target.port());
            boolean reads = Set.of("GET", "HEAD").contains(method);
            boolean foreign =
                    origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host);
            boolean crossSite = Set.of("cross-site", "same-site").contains(fetchSite);
            return (foreign && (open || !reads)) || (crossSite && !reads)
                    ? Optional.of("requests from other sites are refused")
                    : Optional.empty();
        }
    }
}
