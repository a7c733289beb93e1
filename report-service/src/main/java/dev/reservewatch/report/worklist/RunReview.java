package dev.reservewatch.report.worklist;

import dev.reservewatch.report.runs.RunKey;
import java.time.Instant;
import java.time.LocalDate;

/** Who reviewed a run, and what they made of it. */
public record RunReview(String segment, LocalDate valuation, int revision, String by, Instant at, String comment) {
    RunKey run() {
        return new RunKey(segment, valuation, revision);
    }
}
