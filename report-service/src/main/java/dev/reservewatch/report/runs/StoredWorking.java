package dev.reservewatch.report.runs;

import dev.reservewatch.close.Chain;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** Every method's steps as gzipped JSON, under the id of a run that an approved close pins. */
@Entity
@Immutable
@Table(name = "run_working")
public class StoredWorking implements Audited {
    @Id
    UUID id;

    byte[] content;

    public static StoredWorking of(LoadedRun run) {
        StoredWorking row = new StoredWorking();
        row.id = run.header().id();
        row.content = Gzip.packJson(run.working());
        return row;
    }

    public RawJson json() {
        return new RawJson(Gzip.unpackText(content));
    }

    @Override
    public UUID id() {
        return id;
    }

    @Override
    public String digest() {
        return Chain.digest(id, content);
    }
}
