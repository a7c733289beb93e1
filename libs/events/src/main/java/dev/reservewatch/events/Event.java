package dev.reservewatch.events;

import java.util.Optional;
import java.util.UUID;

/** A fact that one service tells the others. */
public interface Event {

    /** The key on its topic, which keeps a segment's events in order. */
    String segment();

    /** The submission that it follows from, if any, so that a failure at any hop can be reported to its sender. */
    Optional<UUID> causedBy();
}
