package dev.reservewatch.standalone.system;

import static java.util.stream.Collectors.toMap;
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
public final class Instance implements AutoCloseable {
    private final Path folder;
    private final List<String> arguments;
    private final int port = Ports.free();
    private final Map<String, String> environment = new HashMap<>();
    private List<String> program = Build.CURRENT.command();
    private String dataName = "data";
    private Process process;

    public Instance(String name, String... arguments) {
        this.folder = Fixtures.ROOT.resolve("standalone/target/instances/" + name + "-" + System.currentTimeMillis());
        this.arguments = List.of(arguments);
    }

    public Instance with(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    public Instance of(Build build) {
        program = build.command();
        return this;
    }

    Instance byLauncher(String heap) {
        return byLauncher(Build.CURRENT, heap);
    }

    Instance byLauncher(Build build, String heap) {
        program = List.of(build.launcher());
        return with(Map.of("JAVA_OPTS", heap));
    }

    /** Starts on another folder from now on, and returns it. */
    Path moveTo(String name) {
        dataName = name;
        return data();
    }

    public Instance start() throws IOException {
        launch();
        assertThat(process.isAlive()).as(errors()).isTrue();
        return this;
    }

    /** What it says when it does not start. */
    public String refusal() throws IOException {
        launch();
        assertThat(process.isAlive()).as("it has started").isFalse();
        assertThat(process.exitValue()).isEqualTo(1);
        return errors();
    }

    private void launch() throws IOException {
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
    }

    String errors() throws IOException {
        return Files.readString(folder.resolve("err.log"));
    }

    String output() throws IOException {
        return Files.readString(folder.resolve("out.log"));
    }

    public Path data() {
        return folder.resolve(dataName);
    }

    public String url() {
        return "http://127.0.0.1:" + port;
    }

    public Http http() {
        return new Http(url());
    }

    public Broker broker() throws IOException {
        Path client = data().resolve("kafka-client.properties");
        return Files.exists(client)
                ? new Broker(Files.readAllLines(client).stream()
                        .map(line -> line.split("=", 2))
                        .collect(toMap(pair -> pair[0], pair -> pair[1])))
                : brokerAsStranger();
    }

    /** With no password, which is how version 0.1.0 admits everyone. */
    Broker brokerAsStranger() throws IOException {
        return new Broker(Map.of("bootstrap.servers", address("kafka")));
    }

    public Connection database() throws IOException, SQLException {
        return DriverManager.getConnection(
                address("postgres"), EmbeddedDatabase.USER, Files.readString(data().resolve("postgres.password")));
    }

    private String address(String server) throws IOException {
        Properties addresses = new Properties();
        addresses.load(new StringReader(Files.readString(data().resolve("addresses.properties"))));
        return addresses.getProperty(server);
    }

    public void sql(String statements) throws IOException, SQLException {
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

    public void stop() {
        if (process != null) {
            process.destroy();
            process.onExit().join();
        }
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
