package dev.reservewatch.ingest.readings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.json.RawJson;
import dev.reservewatch.formats.reading.options.Mapping;
import dev.reservewatch.platform.database.Database;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;

/** How someone read a file, kept for the next of its shape. It decides nothing until a submission gives it as its mapping. */
@Entity
public class SavedReading {
    @Id
    public String name;

    public String shape;
    public String mapping;
    public String author;
    public Instant savedAt;

    /** As it is served. */
    public record View(String name, String shape, RawJson mapping, String author, Instant savedAt) {}

    /** The date and the control totals are of one file alone, and would be wrong for the next. */
    public static SavedReading of(String name, String shape, Mapping mapping, String author) {
        ObjectNode keys = Json.mapper().valueToTree(mapping);
        keys.remove(List.of("valuation", "controlTotals"));
        keys.removeIf(value -> value.isContainerNode() && value.isEmpty());
        SavedReading reading = new SavedReading();
        reading.name = name;
        reading.shape = shape;
        reading.mapping = Json.write(keys);
        reading.author = author;
        reading.savedAt = Database.now();
        return reading;
    }

    View view() {
        return new View(name, shape, new RawJson(mapping), author, savedAt);
    }
}
