package dev.reservewatch.formats.assumptions;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One document of assumptions.
 *
 * @param segment or null for the defaults of every segment
 * @param effective the first valuation to which it applies, or null for all
 * @param settings the keys as written, so that a later release reads them with its own defaults for the rest
 * @param author set when a running system accepts it, as is the submission
 */
public record AssumptionVersion(
        @Nullable String segment,
        @Nullable LocalDate effective,
        @Nullable String reason,
        ObjectNode settings,
        @Nullable String author,
        @Nullable UUID submission) {

    public AssumptionVersion forSegment(String name) {
        return new AssumptionVersion(name, effective, reason, settings, author, submission);
    }

    public AssumptionVersion acceptedFrom(String user, UUID id) {
        return new AssumptionVersion(segment, effective, reason, settings, user, id);
    }

    LocalDate start() {
        return effective == null ? LocalDate.MIN : effective;
    }
}
