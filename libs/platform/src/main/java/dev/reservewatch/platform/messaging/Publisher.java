package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Event;
import java.util.Collection;

/** Where a service's rules hand their events. In a running service it is the {@link Outbox}. */
@FunctionalInterface
public interface Publisher {
    void append(Collection<? extends Event> events);
}
