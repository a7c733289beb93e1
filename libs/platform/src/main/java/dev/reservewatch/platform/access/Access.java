package dev.reservewatch.platform.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Which way in is in force. The users are read anew each second, so a change needs no restart. */
@Singleton
public class Access {
    /** The author of all that is done while the system is open. */
    public static final String LOCAL = "local";

    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "::1", "[::1]");

    private record Loaded(long second, Map<String, UserFile.User> users) {}

    private final AccessConfig config;
    private final String host;
    private volatile Loaded loaded = new Loaded(0, Map.of());

    Access(AccessConfig config, @ConfigProperty(name = "quarkus.http.host") String host) {
        this.config = config;
        this.host = host;
    }

    public static boolean isLoopback(String host) {
        return LOOPBACK.contains(host.toLowerCase(Locale.ROOT));
    }

    void refuseToBeOpenToOthers(@Observes @Priority(1) StartupEvent event) {
        if (!config.oidc() && users().isEmpty() && !isLoopback(host)) {
            throw new IllegalStateException(
                    "With no users and no OIDC, the system listens on loopback only, and not on " + host);
        }
    }

    boolean usesOidc() {
        return config.oidc();
    }

    boolean isOpen() {
        return !config.oidc() && isLoopback(host) && users().isEmpty();
    }

    Map<String, UserFile.User> users() {
        long second = Instant.now().getEpochSecond();
        if (loaded.second != second) {
            loaded = new Loaded(
                    second,
                    config.users()
                            .<Map<String, UserFile.User>>map(path -> new UserFile(path).read())
                            .orElse(Map.of()));
        }
        return loaded.users;
    }
}
