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
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** The packaged product, started as a user starts it, on its own Kafka and PostgreSQL. */
final class Instance implements AutoCloseable {
    private final Path folder;
    private final List<String> arguments;
    private final int port = Ports.free();
    private final Map<String, String> environment = new HashMap<>();
    // Tests bypass the launcher, which would rebuild beneath them if a source file changed.
    private List<String> program = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseParallelGC",
            "-XX:TieredStopAtLevel=1",
            "-Xmx1536m",
            "-Dreservewatch.home=" + Fixtures.ROOT,
            "-jar",
            Fixtures.ROOT
                    .resolve("standalone/target/quarkus-app/quarkus-run.jar")
                    .toString());
    private String dataName = "data";
    private Process process;

    Instance(String name, String... arguments) {
        this.folder = Fixtures.ROOT.resolve("standalone/target/instances/" + name + "-" + System.currentTimeMillis());
        this.arguments = List.of(arguments);
    }

    Instance with(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    Instance byLauncher(String heap) {
        program = List.of(Fixtures.ROOT.resolve("reservewatch").toString());
        return with(Map.of("JAVA_OPTS", heap));
    }

    /** Starts on another folder from now on, and returns it. */
    Path moveTo(String name) {
        dataName = name;
        return data();
    }

    Instance start() throws IOException {
        Files.createDirectories(folder);
        List<String> command = new ArrayList<>(program);
        command.addAll(arguments);
        command.addAll(List.of("--port", String.valueOf(port), "--data", data().toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().putAll(environment);
        process = builder.redirectOutput(folder.resolve("out.log").toFile())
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
        return folder.resolve(dataName);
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

    void sql(String statements) throws IOException, SQLException {
        try (Connection database = database();
                Statement statement = database.createStatement()) {
            statement.execute(statements);
        }
    }

    void killDatabase() throws IOException {
        Processes.killTree(Processes.postmaster(data()));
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
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> !file.toString().endsWith("err.log"))
                    .sorted(Comparator.reverseOrder())
                    .map(Path::toFile)
                    .forEach(File::delete);
        }
    }
}
