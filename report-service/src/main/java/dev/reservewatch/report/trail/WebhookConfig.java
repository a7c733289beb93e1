package dev.reservewatch.report.trail;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithParentName;
import java.net.URI;
import java.util.Map;

/** Where the feeds are sent. Only the operator sets these, so no user can point the system at an address. */
@ConfigMapping(prefix = "reservewatch.webhooks")
public interface WebhookConfig {
    @WithParentName
    Map<String, Target> targets();

    /** One receiver. */
    interface Target {
        URI url();

        /** The key of the signature: as it stands, or in Base64 after {@code whsec_}. */
        String secret();

        @WithDefault("closes")
        Feed.Name feed();
    }
}
