package dev.reservewatch.actuarial.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.reservewatch.actuarial.triangle.Experience;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Where the examples, the papers' figures and the reference data are, for tests in any module. */
public final class Sources {
    public static final Path ROOT = Path.of(System.getProperty("reservewatch.root"));

    private Sources() {}

    public static Path example(String name, String file) {
        return ROOT.resolve("examples").resolve(name).resolve(file);
    }

    public static Path paper(String file) {
        return ROOT.resolve("libs/actuarial/src/test/resources/papers").resolve(file);
    }

    /** The folder of data that cannot be committed. Skips the test if there is none. */
    public static Path referenceData(String name) {
        String folder = System.getenv("RESERVEWATCH_DATA");
        if (folder == null) {
            System.err.println("Skipped: set RESERVEWATCH_DATA to run the checks on " + name + " (docs/testing.md)");
        }
        assumeTrue(folder != null, "RESERVEWATCH_DATA is not set");
        return Path.of(folder, name);
    }

    /** One of the further methods' triangles, or else a classic one. */
    public static Experience referenceTriangle(String dataset, String segment) {
        Path own = referenceData("further-methods").resolve(dataset + ".csv");
        return CanonicalCsv.segments(
                        text(Files.exists(own) ? own : referenceData("classic").resolve(dataset + ".csv")))
                .get(segment);
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Path file) {
        return new String(bytes(file), UTF_8);
    }

    public static List<Map<String, String>> csv(Path file) {
        return csv(text(file));
    }

    public static List<Map<String, String>> csv(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }
}
