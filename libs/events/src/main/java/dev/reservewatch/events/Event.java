package dev.reservewatch.events;

import dev.reservewatch.formats.Names;
import java.util.Optional;
import java.util.UUID;

/** A fact that one service tells the others. */
public interface Event {

    /** What it is about: a segment, or the name of a stream of events that concern many. */
    String subject();

    /** Its key on its topic, which keeps in order the events of a segment and its layers. */
    default String key() {
        return Names.source(subject());
    }

    /** The submission that it follows from, if any, so that a failure at any hop can be reported to its sender. */
    Optional<UUID> causedBy();

    /** What to send as well if this is too large for one message, for readers that do not join fragments. */
    default Optional<Event> abridgement() {
        return Optional.empty();
    }
}
