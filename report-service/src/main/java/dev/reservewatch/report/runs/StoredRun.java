package dev.reservewatch.report.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.run.Engines;
import dev.reservewatch.close.Chain;
import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.runs.RecordedRun;
import dev.reservewatch.formats.runs.Results;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A run with its input, results and working, each as gzipped JSON. It never changes. */
@Entity
@Immutable
@Table(name = "run")
public class StoredRun implements Audited {
    @Id
    UUID id;

    String segment;
    String source;
    LocalDate valuation;
    int revision;
    boolean withdrawn;
    int dataRevision;
    UUID submission;
    String author;
    Instant acceptedAt;

    @Nullable
    String reason;

    Instant recordedAt;
    String engineVersion;
    long seed;
    String summary;
    byte[] input;
    byte[] results;
    byte[] working;

    /** The same for every delivery of one run, whatever event carries it. */
    public static UUID idOf(TriangleRevised input) {
        return UUID.nameUUIDFromBytes(
                (input.valuation() + "/" + input.revision() + "/" + input.segment()).getBytes(UTF_8));
    }

    static StoredRun of(RunComputed event, Instant now) {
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
        run.working = Gzip.pack(
                StoredRatios.marked(event.working().text(), input.cells()).getBytes(UTF_8));
        return run;
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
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

    public RunKey key() {
        return new RunKey(segment, valuation, revision);
    }

    public RecordedRun recorded() {
        return new RecordedRun(
                Gzip.unpackJson(input, TriangleRevised.class).input(),
                Gzip.unpackJson(results, Results.class),
                engineVersion,
                Engines.KNOWN);
    }

    /** With the whole working that a close has kept, or else the part that every run stores. */
    LoadedRun load(Optional<StoredWorking> kept) {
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
                recorded(),
                Gzip.unpackText(kept.map(whole -> whole.content).orElse(working)));
    }
}
