package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.formats.reference.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A checkout in which the product has been packaged: this one, or a release's. */
public record Build(Path root) {
    public static final Build CURRENT = new Build(Fixtures.ROOT);

    private Path app() {
        return root.resolve("standalone/target/quarkus-app");
    }

    /** Tests bypass the launcher, which would rebuild beneath them if a source file changed. */
    List<String> command() {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=240m",
                "-Xmx1536m",
                "-Dreservewatch.home=" + Fixtures.ROOT,
                "-jar",
                app().resolve("quarkus-run.jar").toString());
    }

    String launcher() {
        return root.resolve("reservewatch").toString();
    }

    public String version() throws IOException {
        return output("--version").split("[ ,]")[1];
    }

    /** The output of a command that must succeed. */
    public String output(Object... arguments) throws IOException {
        return output(Map.of(), "", arguments);
    }

    public String output(Map<String, String> environment, String input, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(command());
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        Process process = builder.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue())
                .as("the exit status of %s, which wrote: %s", List.of(arguments), output)
                .isZero();
        return output;
    }

    /** The classes and resources of the product's own modules, by their paths in its jars. */
    public SortedMap<String, byte[]> files() throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(app())) {
            all.filter(file -> file.getFileName().toString().matches(".*reservewatch-.*\\.jar"))
                    .forEach(jar -> unpack(jar, files));
        }
        return files;
    }

    private static void unpack(Path jar, Map<String, byte[]> files) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
