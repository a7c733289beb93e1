package dev.reservewatch.report.tables;

import dev.reservewatch.actuarial.Outcome;
import dev.reservewatch.actuarial.drift.AnalysisOfChange;
import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.actuarial.study.ReservingMethod;
import dev.reservewatch.formats.Names;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.report.runs.LoadedRun;
import dev.reservewatch.report.runs.RunFilter;
import dev.reservewatch.report.runs.RunHeader;
import dev.reservewatch.report.runs.RunKey;
import dev.reservewatch.report.runs.RunStore;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One run as it is being looked at: by one method, for one origin, against one earlier run. */
public final class RunView {
    /** Enough for ten years of quarters. */
    private static final int MOST_VALUATIONS = 40;

    private final RunStore runs;
    private final LoadedRun run;
    private final @Nullable LoadedRun chosen;
    private final String method;
    private final String origin;

    /** With no earlier run chosen, it is the previous valuation's. */
    public RunView(RunStore runs, LoadedRun run, @Nullable LoadedRun chosen, String method, String origin) {
        this.runs = runs;
        this.run = run;
        this.chosen = chosen;
        this.method = method;
        this.origin = origin;
    }

    public LoadedRun run() {
        return run;
    }

    public String method() {
        return method;
    }

    public String origin() {
        return origin;
    }

    public String segment() {
        return run.header().segment();
    }

    Optional<LoadedRun> earlier() {
        return Optional.ofNullable(chosen).or(() -> runs.before(run.header()));
    }

    public Outcome<AnalysisOfChange> change() {
        ReservingMethod named = Names.method(method);
        return earlier()
                .map(from -> run.recorded().changeSince(from.recorded(), named))
                .orElseGet(() -> run.recorded().changeFromNothing(named));
    }

    /** The current results at the latest valuations up to this one, and this run's own. */
    SortedMap<LocalDate, List<Indication>> history() {
        List<RunHeader> before = runs.headers(RunFilter.current(segment())).stream()
                .filter(header -> header.valuation().isBefore(run.header().valuation()))
                .toList();
        int count = Math.min(before.size(), MOST_VALUATIONS - 1);
        SortedMap<LocalDate, List<Indication>> history =
                new TreeMap<>(Map.of(run.header().valuation(), run.results().indications()));
        if (count > 0) {
            runs.figures(
                            RunFilter.current(segment()),
                            new RunKey(
                                    segment(), before.get(before.size() - count).valuation(), 0),
                            count)
                    .forEach(past -> history.putIfAbsent(
                            past.key().valuation(), past.results().indications()));
        }
        return history;
    }

    Sheet.Builder restatements() {
        return Restatements.of(run, runs);
    }

    /** Of the current runs, up to this valuation. */
    List<RunStore.Summarised> summaries() {
        return runs.summaries(RunFilter.current(segment())).stream()
                .filter(past -> !past.run().valuation().isAfter(run.header().valuation()))
                .toList();
    }

    List<RunStore.Summarised> revisions() {
        return runs.summaries(new RunFilter(segment(), null, null, true, null));
    }

    /** Another segment's, at this run's valuation. */
    List<RunHeader> revisionsOf(String other) {
        return runs.headers(new RunFilter(other, run.header().valuation(), null, true, null));
    }
}
