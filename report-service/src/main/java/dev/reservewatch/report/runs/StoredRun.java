package dev.reservewatch.report.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.report.trail.Chain;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run with its input, results and working, each as gzipped JSON. It never changes. */
@Entity
@Table(name = "run")
public class StoredRun extends PanacheEntityBase {
    @Id
    public UUID id;

    public String segment;
    public String source;
    public LocalDate valuation;
    public int revision;
    public boolean withdrawn;
    public int dataRevision;
    public UUID submission;
    public String author;
    public Instant acceptedAt;
    public @Nullable String reason;
    public Instant recordedAt;
    public String engineVersion;
    public long seed;
    public String summary;
    public byte[] input;
    public byte[] results;
    public byte[] working;

    /** The same for every delivery of one run, whatever event carries it. */
    public static UUID idOf(TriangleRevised input) {
        return UUID.nameUUIDFromBytes(
                (input.valuation() + "/" + input.revision() + "/" + input.segment()).getBytes(UTF_8));
    }

    public static StoredRun of(RunComputed event, Instant now) {
        TriangleRevised input = event.input();
        StoredRun run = new StoredRun();
        run.id = idOf(input);
        run.segment = input.segment();
        run.source = input.key();
        run.valuation = input.valuation();
        run.revision = input.revision();
        run.withdrawn = input.cells().isEmpty();
        run.dataRevision = input.dataRevision();
        run.submission = input.cause().submission();
        run.author = input.cause().author();
        run.acceptedAt = input.cause().acceptedAt();
        run.reason = input.cause().reason();
        run.recordedAt = now;
        run.engineVersion = event.engineVersion();
        run.seed = event.seed();
        run.summary = Json.write(RunSummary.of(event));
        run.input = Gzip.packJson(input);
        run.results = Gzip.packJson(event.results());
        run.working = Gzip.pack(event.working().text().getBytes(UTF_8));
        return run;
    }

    /** Of every column, for the audit trail. */
    public String digest() {
        return Chain.digest(
                id,
                segment,
                source,
                valuation,
                revision,
                withdrawn,
                dataRevision,
                submission,
                author,
                acceptedAt,
                reason,
                recordedAt,
                engineVersion,
                seed,
                summary,
                input,
                results,
                working);
    }

    public LoadedRun load() {
        return new LoadedRun(
                new RunHeader(
                        id,
                        segment,
                        valuation,
                        revision,
                        withdrawn,
                        dataRevision,
                        submission,
                        author,
                        acceptedAt,
                        reason,
                        recordedAt,
                        engineVersion,
                        seed),
                new RecordedRun(
                        Gzip.unpackJson(input, TriangleRevised.class).input(),
                        Gzip.unpackJson(results, Results.class),
                        engineVersion,
                        Engines.KNOWN),
                Gzip.unpackText(working));
    }
}
