package dev.reservewatch.report.runs;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Which runs to read. A null segment or valuation means every one.
 *
 * @param revision one revision, or null for the current one or all
 * @param at the moment as of which to answer, or null for now
 */
public record RunFilter(
        @Nullable String segment,
        @Nullable LocalDate valuation,
        @Nullable Integer revision,
        boolean allRevisions,
        @Nullable Instant at) {

    public static RunFilter current(String segment) {
        return new RunFilter(segment, null, null, false, null);
    }

    public static RunFilter current(@Nullable String segment, LocalDate valuation) {
        return new RunFilter(segment, valuation, null, false, null);
    }
}
