package dev.reservewatch.report.trail;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithParentName;
import java.net.URI;
import java.util.Locale;
import java.util.Map;

/** Where the feeds are sent. Only the operator sets these, so no user can point the system at an address. */
@ConfigMapping(prefix = "reservewatch.webhooks")
public interface WebhookConfig {
    String PREFIX = "RESERVEWATCH_WEBHOOKS_";

    @WithParentName
    Map<String, Target> targets();

    /** Refuses to start with a receiver that would never be sent anything. */
    default void check(Map<String, String> environment) {
        targets().forEach((name, target) -> {
            String variable = PREFIX + name.toUpperCase(Locale.ROOT);
            if (!target.url().toString().matches("(?i)https?://.+")) {
                throw new ConfigurationException(variable + "_URL must start with https:// or http://.");
            }
            if (!WebhookSignature.isUsable(target.secret())) {
                throw new ConfigurationException(variable + "_SECRET must have a key in Base64 after whsec_.");
            }
        });
        long given = environment.keySet().stream()
                .filter(variable -> variable.startsWith(PREFIX) && variable.endsWith("_URL"))
                .count();
        if (given > targets().size()) {
            throw new ConfigurationException(
                    "A webhook's name has only letters and digits, as in " + PREFIX + "LEDGER_URL.");
        }
    }

    /** One receiver. */
    interface Target {
        URI url();

        /** The key of the signature: as it stands, or in Base64 after {@code whsec_}. */
        String secret();

        @WithDefault("closes")
        Feed.Name feed();
    }
}
