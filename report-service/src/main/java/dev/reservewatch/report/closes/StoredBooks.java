package dev.reservewatch.report.closes;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.close.Close;
import dev.reservewatch.formats.rates.ExchangeRates;
import dev.reservewatch.report.book.Label;
import dev.reservewatch.report.book.SegmentStore;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunStore;
import dev.reservewatch.report.trail.RecordedSubmissionStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The books as the service has them, with the closes that stood when they were opened. */
record StoredBooks(
        RunStore runs,
        CloseStore closes,
        SegmentStore book,
        RecordedSubmissionStore submissions,
        List<CloseEntry> approved)
        implements Books {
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

    @Override
    public List<LoadedRun> ofClass(String reservingClass) {
        return book.labels().getOrDefault(new Label(Assumptions.CLASS, reservingClass), List.of()).stream()
                .flatMap(segment -> runs.latest(RunFilter.current(segment)).stream())
                .toList();
    }

    @Override
    public ExchangeRates rates() {
        return submissions.rates();
    }

    @Override
    public List<LoadedRun> sumsAt(LocalDate valuation) {
        return book.sums().stream()
                .flatMap(sum -> currentRun(sum, valuation).stream())
                .toList();
    }
}
