package dev.reservewatch.report.runs;

import java.time.LocalDate;

/** A run's place in the order in which runs are listed. */
public record RunKey(String segment, LocalDate valuation, int revision) {}
