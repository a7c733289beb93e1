package dev.reservewatch.platform.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** How callers are known. With neither of these, the system is open to this machine alone. */
@ConfigMapping(prefix = "reservewatch.access")
public interface AccessConfig {
    /** By tokens from an OpenID Connect provider. */
    @WithDefault("false")
    boolean oidc();

    /** By the passwords in a {@link UserFile}. */
    Optional<Path> users();
}
