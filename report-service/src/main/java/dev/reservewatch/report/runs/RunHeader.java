package dev.reservewatch.report.runs;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Which run this is, who caused it, when and why, and what it takes to repeat it.
 *
 * @param withdrawn whether every loss at this valuation was withdrawn, which leaves no figures
 * @param acceptedAt when its submission was accepted
 * @param recordedAt when it could first be read
 */
public record RunHeader(
        UUID id,
        String segment,
        LocalDate valuation,
        int revision,
        boolean withdrawn,
        int dataRevision,
        UUID submission,
        String author,
        Instant acceptedAt,
        @Nullable String reason,
        Instant recordedAt,
        String engineVersion,
        long seed) {

    static final String COLUMNS =
            "id, segment, valuation, revision, withdrawn, dataRevision, submission, author, acceptedAt, reason, recordedAt, engineVersion, seed";
}
