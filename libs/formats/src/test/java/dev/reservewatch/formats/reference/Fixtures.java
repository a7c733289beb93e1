package dev.reservewatch.formats.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.actuarial.assumptions.Assumptions;
import dev.reservewatch.actuarial.reference.Examples;
import dev.reservewatch.actuarial.reference.Runs;
import dev.reservewatch.actuarial.reference.Sources;
import dev.reservewatch.actuarial.run.Run;
import dev.reservewatch.actuarial.run.RunWorking;
import dev.reservewatch.actuarial.study.Working;
import dev.reservewatch.actuarial.triangle.Experience;
import dev.reservewatch.formats.assumptions.AssumptionsReader;
import dev.reservewatch.formats.assumptions.Layers;
import dev.reservewatch.formats.reading.TableReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The examples and the reference data as the product's own readers give them, for tests in any module above this one. */
public final class Fixtures {
    public static final Path ROOT = Sources.ROOT;

    private Fixtures() {}

    /** The folder of data that cannot be committed. Skips the test if there is none. */
    public static Path referenceData(String name) {
        return Sources.referenceData(name);
    }

    public static byte[] bytes(Path file) {
        return Sources.bytes(file);
    }

    public static Path example(String name, String file) {
        return Sources.example(name, file);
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
        return Examples.settings(name);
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
        return Sources.paper(file);
    }

    public static List<Map<String, String>> csv(Path file) {
        return Sources.csv(file);
    }

    public static List<Map<String, String>> csv(String text) {
        return Sources.csv(text);
    }

    public static <T> T only(Collection<T> items, Predicate<T> wanted) {
        return Runs.only(items, wanted);
    }

    public static <T extends Working> T steps(RunWorking working, String method, Class<T> type) {
        return Runs.steps(working, method, type);
    }
}
