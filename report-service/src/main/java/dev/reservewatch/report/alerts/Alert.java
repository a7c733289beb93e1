package dev.reservewatch.report.alerts;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One alert.
 *
 * @param status open, acknowledged, superseded, or past: not acknowledged, but a newer diagonal has arrived
 * @param revision of the run that raised it; 0 if it is about a diagonal that has not arrived
 */
public record Alert(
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
        String status,
        Instant raisedAt,
        @Nullable UUID supersedes,
        @Nullable Acknowledgement acknowledgement) {
    /** Who looked at it, and what they made of it. */
    public record Acknowledgement(UUID id, String by, Instant at, String comment) {}

    public String title() {
        return (basis.isEmpty() ? "" : basis + " ") + rule.replace('-', ' ');
    }
}
