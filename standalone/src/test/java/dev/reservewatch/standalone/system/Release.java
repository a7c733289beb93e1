package dev.reservewatch.standalone.system;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reservewatch.formats.reference.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder in which {@code .ci/record-release} keeps what one release stored and offered. */
public record Release(String version) {
    private static final Path FOLDER = Fixtures.ROOT.resolve("standalone/src/test/releases");

    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDER)) {
            List<Release> releases = folders.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> new Release(folder.getFileName().toString()))
                    .toList();
            assertThat(releases).as("the releases in " + FOLDER).isNotEmpty();
            return releases;
        }
    }

    /** The build that is being recorded. */
    public static Build build() {
        return new Build(Path.of(requireNonNull(
                System.getProperty("reservewatch.release"), "Run this through .ci/record-release or .ci/benchmark.")));
    }

    public static Release create(Build build) throws IOException {
        Release release = new Release(build.version());
        Files.createDirectories(FOLDER.resolve(release.version));
        return release;
    }

    public Path file(String name) {
        return FOLDER.resolve(version).resolve(name);
    }

    @Override
    public String toString() {
        return version;
    }
}
