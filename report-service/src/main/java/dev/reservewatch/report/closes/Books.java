package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.formats.rates.ExchangeRates;
import dev.reservewatch.report.runs.LoadedRun;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What a close is prepared from. */
interface Books {
    /** The closes that stand, newest first. */
    List<CloseEntry> approved();

    Close content(UUID close);

    /** Those that have a run at that date, with their layers. */
    List<String> segmentsAt(LocalDate valuation);

    Optional<LoadedRun> currentRun(String segment, LocalDate valuation);

    LoadedRun run(UUID id);

    /** The latest run of each segment that has that class now. */
    List<LoadedRun> ofClass(String reservingClass);

    /** The current runs, at that date, of the sums of segments. */
    List<LoadedRun> sumsAt(LocalDate valuation);

    ExchangeRates rates();
}
