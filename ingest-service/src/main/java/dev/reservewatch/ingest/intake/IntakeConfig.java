package dev.reservewatch.ingest.intake;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How much work ingest lets into the system. */
@ConfigMapping(prefix = "reservewatch.intake")
public interface IntakeConfig {
    /** About how many runs of bulk loads are in the services at once. A single diagonal waits behind no more than these. */
    @WithDefault("300")
    int window();

    /** About how many runs may be waiting before further submissions are turned away. */
    @WithDefault("2000000")
    long backlog();
}
