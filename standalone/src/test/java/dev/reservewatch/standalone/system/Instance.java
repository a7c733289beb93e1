package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.embedded.EmbeddedDatabase;
import dev.reservewatch.standalone.embedded.Ports;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** The packaged product, started as a user starts it, on its own Kafka and PostgreSQL. */
final class Instance implements AutoCloseable {
    private final Path folder;
    private final List<String> arguments;
    private final int port = Ports.free();
    private Process process;

    Instance(String name, String... arguments) {
        this.folder = Fixtures.ROOT.resolve("standalone/target/instances/" + name + "-" + System.currentTimeMillis());
        this.arguments = List.of(arguments);
    }

    Instance start() throws IOException {
        Files.createDirectories(folder);
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseParallelGC",
                "-Xmx1536m",
                "-Dreservewatch.home=" + Fixtures.ROOT,
                "-jar",
                Fixtures.ROOT
                        .resolve("standalone/target/quarkus-app/quarkus-run.jar")
                        .toString()));
        command.addAll(arguments);
        command.addAll(List.of("--port", String.valueOf(port), "--data", data().toString()));
        process = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out.log").toFile())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("err.log").toFile()))
                .start();
        await().atMost(Duration.ofMinutes(4)).until(() -> !process.isAlive() || output().contains("Ready: " + url()));
        assertThat(process.isAlive())
                .as(Files.readString(folder.resolve("err.log")))
                .isTrue();
        return this;
    }

    String output() throws IOException {
        return Files.readString(folder.resolve("out.log"));
    }

    Path data() {
        return folder.resolve("data");
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    Http http() {
        return new Http(url());
    }

    Broker broker() throws IOException {
        return new Broker(address("kafka"));
    }

    Connection database() throws IOException, SQLException {
        return DriverManager.getConnection(
                address("postgres"), EmbeddedDatabase.USER, Files.readString(data().resolve("postgres.password")));
    }

    private String address(String server) throws IOException {
        Properties addresses = new Properties();
        addresses.load(new StringReader(Files.readString(data().resolve("addresses.properties"))));
        return addresses.getProperty(server);
    }

    /** kill -9 of the JVM, which takes the broker with it and leaves PostgreSQL running. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    void stop() {
        process.destroy();
        process.onExit().join();
    }

    @Override
    public void close() throws IOException {
        stop();
        try (Stream<Path> files = Files.walk(data())) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }
}
