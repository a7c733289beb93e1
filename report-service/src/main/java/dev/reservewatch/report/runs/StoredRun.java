package dev.reservewatch.report.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.RunComputed;
import dev.reservewatch.events.TriangleRevised;
import dev.reservewatch.platform.Gzip;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run with its input and working, each as gzipped JSON. It never changes. */
@Entity
@Table(name = "run")
public class StoredRun extends PanacheEntityBase {
    @Id
    public UUID id;

    public String segment;
    public LocalDate valuation;
    public int revision;
    public int dataRevision;
    public UUID submission;
    public String author;
    public Instant acceptedAt;
    public @Nullable String reason;
    public Instant recordedAt;
    public String engineVersion;
    public long seed;
    public byte[] input;
    public byte[] indications;
    public byte[] working;

    /** The same for every delivery of one run, whatever event carries it. */
    static UUID idOf(TriangleRevised input) {
        return UUID.nameUUIDFromBytes(
                (input.valuation() + "/" + input.revision() + "/" + input.segment()).getBytes(UTF_8));
    }

    static StoredRun of(RunComputed event) {
        TriangleRevised input = event.input();
        StoredRun run = new StoredRun();
        run.id = idOf(input);
        run.segment = input.segment();
        run.valuation = input.valuation();
        run.revision = input.revision();
        run.dataRevision = input.dataRevision();
        run.submission = input.cause().submission();
        run.author = input.cause().author();
        run.acceptedAt = input.cause().acceptedAt();
        run.reason = input.cause().reason();
        run.recordedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        run.engineVersion = event.engineVersion();
        run.seed = event.seed();
        run.input = Gzip.packJson(input);
        run.indications = Gzip.packJson(event.indications());
        run.working = Gzip.packJson(event.working());
        return run;
    }
}
