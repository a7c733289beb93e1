package dev.reservewatch.platform.messaging;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** How topics are created. Topics that exist are left as they are. */
@ConfigMapping(prefix = "reservewatch.topics")
public interface TopicConfig {

    /** The most instances of one service that can share the work. */
    @WithDefault("12")
    int partitions();

    /** The broker's default if absent. */
    Optional<Short> replicas();
}
