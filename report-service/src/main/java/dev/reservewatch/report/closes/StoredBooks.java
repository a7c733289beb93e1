package dev.reservewatch.report.closes;

import dev.reservewatch.close.Close;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The books as the service has them, with the closes that stood when they were opened. */
record StoredBooks(RunStore runs, CloseStore closes, List<CloseEntry> approved) implements Books {
    @Override
    public Close content(UUID close) {
        return closes.content(close);
    }

    @Override
    public List<String> segmentsAt(LocalDate valuation) {
        return runs.headers(RunFilter.current(null, valuation)).stream()
                .map(RunHeader::segment)
                .toList();
    }

    @Override
    public Optional<LoadedRun> currentRun(String segment, LocalDate valuation) {
        return runs.latest(RunFilter.current(segment, valuation));
    }

    @Override
    public LoadedRun run(UUID id) {
        return runs.byId(id);
    }
}
