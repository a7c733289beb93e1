package dev.reservewatch.formats.reference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.assumptions.Layers;
import dev.reservewatch.formats.reading.TableReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The examples, the papers' figures and the reference data, for tests in any module. */
public final class Fixtures {
    public static final Path ROOT = Path.of(System.getProperty("reservewatch.root"));

    private Fixtures() {}

    /** The folder of data that cannot be committed. Skips the test if there is none. */
    public static Path referenceData(String name) {
        String folder = System.getenv("RESERVEWATCH_DATA");
        if (folder == null) {
            System.err.println("Skipped: set RESERVEWATCH_DATA to run the checks on " + name + " (docs/testing.md)");
        }
        assumeTrue(folder != null, "RESERVEWATCH_DATA is not set");
        return Path.of(folder, name);
    }

    public static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path example(String name, String file) {
        return ROOT.resolve("examples").resolve(name).resolve(file);
    }

    public static Experience experience(Path file) {
        return Experience.of(TableReader.read(bytes(file), "only")
                .segments()
                .values()
                .iterator()
                .next());
    }

    public static Experience exampleData(String name) {
        return experience(example(name, "data.csv"));
    }

    public static String exampleAssumptions(String name) {
        return new String(bytes(example(name, "assumptions.yaml")), UTF_8);
    }

    /** Each text is laid over those before it. */
    public static Assumptions assumptions(String... yaml) {
        return Layers.resolve(Arrays.stream(yaml)
                .flatMap(text -> AssumptionsReader.read(text.getBytes(UTF_8)).stream())
                .toList());
    }

    public static Run latestRun(Experience experience, String... yaml) {
        return Run.of(experience, experience.valuations().last(), assumptions(yaml));
    }

    public static Path paper(String file) {
        return ROOT.resolve("libs/formats/src/test/resources/papers").resolve(file);
    }

    public static List<Map<String, String>> csv(Path file) {
        return csv(new String(bytes(file), UTF_8));
    }

    public static List<Map<String, String>> csv(String text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    public static <T> T only(Collection<T> items, Predicate<T> wanted) {
        List<T> found = items.stream().filter(wanted).toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    public static <T extends Working> T steps(RunWorking working, String method, Class<T> type) {
        return type.cast(working.methods().get(method).steps());
    }
}
