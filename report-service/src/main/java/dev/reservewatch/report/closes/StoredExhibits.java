package dev.reservewatch.report.closes;

import dev.reservewatch.close.Chain;
import dev.reservewatch.close.KeptExhibit;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import dev.reservewatch.platform.Gzip;
import dev.reservewatch.report.trail.Audited;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.Immutable;

/** An approved close's exhibits as gzipped JSON, under the close's id. */
@Entity
@Immutable
@Table(name = "close_exhibits")
public class StoredExhibits implements Audited {
    @Id
    UUID id;

    byte[] content;

    static StoredExhibits of(UUID close, List<Sheet> exhibits) {
        StoredExhibits row = new StoredExhibits();
        row.id = close;
        row.content = Gzip.packJson(exhibits.stream().map(KeptExhibit::of).toList());
        return row;
    }

    List<Sheet> sheets() {
        return Json.readList(Gzip.unpackText(content), KeptExhibit.class).stream()
                .map(KeptExhibit::sheet)
                .toList();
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
