package dev.reservewatch.report.runs;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.formats.writing.IndicationRow;
import dev.reservewatch.formats.writing.IndicationWriter;
import dev.reservewatch.formats.writing.Percentiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of the indications table, read a few runs at a time so that no request holds the whole book. */
public record IndicationRows(
        RunStore runs, RunFilter filter, Optional<String> method, boolean earned, Percentiles percentiles) {
    private static final int RUNS_AT_A_TIME = 50;

    /** Where a page starts: so many rows into a run. */
    public record Cursor(RunKey run, int skip) {}

    /** Some rows, and where the rest start if there are more. */
    public record Page(List<IndicationRow> rows, Optional<Cursor> next) {}

    public void writeTo(IndicationWriter writer) throws IOException {
        for (RunStore.Figures run : from(null)) {
            writer.write(rows(run));
        }
        writer.finish();
    }

    public Page page(Optional<Cursor> start, int limit) {
        List<IndicationRow> page = new ArrayList<>();
        for (RunStore.Figures run : from(start.map(Cursor::run).orElse(null))) {
            List<IndicationRow> rows = rows(run);
            int skip = start.filter(cursor -> cursor.run().equals(run.key()))
                    .map(Cursor::skip)
                    .orElse(0);
            for (int i = skip; i < rows.size(); i++) {
                if (page.size() == limit) {
                    return new Page(page, Optional.of(new Cursor(run.key(), i)));
                }
                page.add(rows.get(i));
            }
        }
        return new Page(page, Optional.empty());
    }

    private List<IndicationRow> rows(RunStore.Figures run) {
        List<String> methods = method.map(List::of)
                .orElseGet(() -> run.results().methods().stream()
                        .map(Results.Method::method)
                        .toList());
        List<Indication> wanted = earned
                ? runs.earned(run, methods)
                : methods.stream()
                        .flatMap(name -> run.results().indication(name).stream())
                        .toList();
        RunKey key = run.key();
        if (percentiles.isEmpty()) {
            return IndicationRow.of(key.segment(), key.valuation(), key.revision(), wanted);
        }
        RecordedRun opened = runs.open(key).recorded();
        return IndicationRow.of(
                key.segment(),
                key.valuation(),
                key.revision(),
                wanted,
                percentiles,
                name -> opened.ranges(name, earned, percentiles.horizon()));
    }

    private Iterable<RunStore.Figures> from(@Nullable RunKey first) {
        return () -> Stream.iterate(runs.figures(filter, first, RUNS_AT_A_TIME), batch -> !batch.isEmpty(), this::after)
                .flatMap(List::stream)
                .iterator();
    }

    private List<RunStore.Figures> after(List<RunStore.Figures> batch) {
        RunKey last = batch.get(batch.size() - 1).key();
        // Past the whole valuation unless every revision is wanted, or one revised meanwhile would appear twice.
        int revision = filter.allRevisions() ? last.revision() + 1 : Integer.MAX_VALUE;
        return batch.size() < RUNS_AT_A_TIME
                ? List.of()
                : runs.figures(filter, new RunKey(last.segment(), last.valuation(), revision), RUNS_AT_A_TIME);
    }
}
