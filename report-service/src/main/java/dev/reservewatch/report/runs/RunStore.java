package dev.reservewatch.report.runs;

import dev.reservewatch.formats.Problem;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.platform.http.Api;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads stored runs. */
@ApplicationScoped
@Transactional
public class RunStore {
    /** One run's figures. */
    public record Figures(RunKey key, Results results) {}

    /** One run, without opening it. */
    public record Summarised(RunHeader run, RunSummary summary) {}

    public List<RunHeader> headers(RunFilter filter) {
        return filter.query(RunHeader.COLUMNS, RunHeader.class, null).getResultList();
    }

    public List<Summarised> summaries(RunFilter filter) {
        return filter.query(
                        "new " + RunHeader.class.getName() + "(" + RunHeader.COLUMNS + "), summary",
                        Object[].class,
                        null)
                .getResultStream()
                .map(row -> new Summarised((RunHeader) row[0], Json.read((String) row[1], RunSummary.class)))
                .toList();
    }

    /** The run of the latest valuation that the filter admits. */
    public Optional<LoadedRun> latest(RunFilter filter) {
        return filter.newestFirst("r", StoredRun.class).setMaxResults(1).getResultList().stream()
                .findFirst()
                .map(RunStore::load);
    }

    public LoadedRun require(RunFilter filter) {
        return latest(filter)
                .filter(run -> !run.header().withdrawn())
                .orElseThrow(() -> Api.notFound("segment " + Problem.quote(String.valueOf(filter.segment()))
                        + " has no run at that valuation and revision"));
    }

    public LoadedRun byId(UUID id) {
        return load(StoredRun.findById(id));
    }

    /** The current run of the valuation before this one's. */
    public Optional<LoadedRun> before(RunHeader run) {
        return headers(RunFilter.current(run.segment())).stream()
                .filter(other -> other.valuation().isBefore(run.valuation()))
                .reduce((earlier, later) -> later)
                .map(header -> byId(header.id()));
    }

    /** At most {@code limit} runs, from a key on. */
    public List<Figures> figures(RunFilter filter, @Nullable RunKey from, int limit) {
        return filter.query("segment, valuation, revision, results", Object[].class, from)
                .setMaxResults(limit)
                .getResultStream()
                .map(row -> new Figures(
                        new RunKey((String) row[0], (LocalDate) row[1], (Integer) row[2]),
                        Gzip.unpackJson((byte[]) row[3], Results.class)))
                .toList();
    }

    /** Detached, so that reading many runs in one transaction does not keep them all. */
    private static LoadedRun load(StoredRun run) {
        StoredRun.getEntityManager().detach(run);
        return run.load();
    }
}
