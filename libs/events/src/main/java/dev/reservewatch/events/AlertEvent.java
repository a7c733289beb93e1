package dev.reservewatch.events;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What has happened to an alert. */
public sealed interface AlertEvent extends Event {
    String segment();

    @Override
    default String subject() {
        return segment();
    }

    @Override
    default Optional<UUID> causedBy() {
        return Optional.empty();
    }

    /**
     * A rule found something.
     *
     * @param basis where the rule looks at each; otherwise empty
     * @param supersedes the alert of an earlier revision that this replaces
     */
    record Raised(
            UUID id,
            String segment,
            LocalDate valuation,
            int revision,
            String rule,
            String basis,
            double atStake,
            @Nullable String currency,
            int units,
            String message,
            @Nullable UUID supersedes)
            implements AlertEvent {}

    /** Someone has looked at it. */
    record Acknowledged(UUID id, String segment, String by, Instant at, String comment) implements AlertEvent {}

    /** A later revision, or the overdue diagonal's arrival, has removed its cause. */
    record Cleared(UUID id, String segment) implements AlertEvent {}
}
