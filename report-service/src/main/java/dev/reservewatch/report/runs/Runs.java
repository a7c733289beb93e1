package dev.reservewatch.report.runs;

import dev.reservewatch.actuarial.run.Indication;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.assumptions.AssumptionVersion;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.Gzip;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads stored runs. */
@ApplicationScoped
@Transactional
public class Runs {

    /** One run's figures. */
    public record Results(RunKey key, List<Indication> indications) {}

    /** One run in full. */
    public record Detail(
            RunHeader run, List<AssumptionVersion> assumptions, List<Indication> indications, RawJson working) {}

    public List<RunHeader> headers(RunFilter filter) {
        return filter.query(RunHeader.COLUMNS, RunHeader.class, null).getResultList();
    }

    /** The run of the latest valuation that the filter admits. */
    public Optional<RunHeader> latest(RunFilter filter) {
        return headers(filter).stream().reduce((earlier, later) -> later);
    }

    /** At most {@code limit} runs, from a key on. */
    public List<Results> results(RunFilter filter, @Nullable RunKey from, int limit) {
        return filter.query("segment, valuation, revision, indications", Object[].class, from)
                .setMaxResults(limit)
                .getResultStream()
                .map(Runs::results)
                .toList();
    }

    /** The current run of each segment's latest valuation. */
    public List<Results> latestOfEachSegment() {
        return StoredRun.getEntityManager()
                .createQuery("""
                        select segment, valuation, revision, indications from StoredRun r
                        where not exists (from StoredRun later where later.segment = r.segment
                            and (later.valuation, later.revision) > (r.valuation, r.revision))
                        order by segment""", Object[].class)
                .getResultStream()
                .map(Runs::results)
                .toList();
    }

    public Detail detail(RunHeader header) {
        StoredRun run = StoredRun.findById(header.id());
        return new Detail(
                header,
                Json.read(Gzip.unpackText(run.input), TriangleRevised.class).assumptions(),
                indications(run.indications),
                new RawJson(Gzip.unpackText(run.working)));
    }

    private static Results results(Object[] row) {
        return new Results(
                new RunKey((String) row[0], (LocalDate) row[1], (Integer) row[2]), indications((byte[]) row[3]));
    }

    private static List<Indication> indications(byte[] packed) {
        return Json.readList(Gzip.unpackText(packed), Indication.class);
    }
}
