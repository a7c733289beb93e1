package dev.reservewatch.standalone.system;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.embedded.DataFolder;
import dev.reservewatch.standalone.embedded.EmbeddedBroker;
import dev.reservewatch.standalone.embedded.EmbeddedDatabase;
import dev.reservewatch.standalone.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** The deployment as separate processes: the compose file's variables, the gateway's own configuration, and a role for each service. */
final class Topology implements AutoCloseable {
    static final List<String> SERVICES = List.of("ingest", "triangle", "methods", "report");

    private final Path folder = Files.createDirectories(
            Fixtures.ROOT.resolve("standalone/target/instances/topology-" + System.currentTimeMillis()));
    private final JsonNode compose = new YAMLMapper()
            .valueToTree(new Yaml().load(Files.readString(Fixtures.ROOT.resolve("docker-compose.yml"))));
    private final Map<String, Integer> ports = new ConcurrentHashMap<>();
    private final Map<String, Process> processes = new ConcurrentHashMap<>();
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> tracing;
    private final DataFolder data = DataFolder.open(folder.resolve("database"));
    private EmbeddedDatabase database;

    Topology(Issuer issuer, String collector) throws IOException, InterruptedException {
        tracing = Map.of(
                "QUARKUS_OTEL_SDK_DISABLED",
                "false",
                "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT",
                collector,
                "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL",
                "http/protobuf");
        variables.putAll(Map.of(
                "OIDC_ISSUER", issuer.url(), "OIDC_SECRET", UUID.randomUUID().toString()));
        SERVICES.forEach(service -> variables.put(
                service.toUpperCase(Locale.ROOT) + "_DATABASE_PASSWORD",
                UUID.randomUUID().toString()));
        start("broker");
        start("database");
        ProcessBuilder roles = logged(
                "roles",
                List.of(
                        "psql",
                        "-X",
                        "-v",
                        "ON_ERROR_STOP=1",
                        "-h",
                        Ports.LOOPBACK,
                        "-p",
                        "" + port("database"),
                        "-U",
                        EmbeddedDatabase.USER,
                        "-f",
                        Fixtures.ROOT.resolve("deploy/roles.sql").toString()));
        roles.environment().putAll(variables);
        roles.environment().put("PGPASSWORD", database.password());
        assertThat(roles.start().waitFor()).isZero();
        start("gateway");
    }

    /** The broker, in a process of its own. */
    public static void main(String[] arguments) throws Exception {
        Logger.getLogger("").setLevel(Level.WARNING);
        EmbeddedBroker.start(DataFolder.open(Path.of(arguments[0])), Integer.parseInt(arguments[1]));
        Thread.currentThread().join();
    }

    int port(String name) {
        return ports.computeIfAbsent(name, added -> Ports.free());
    }

    String url(String name) {
        return "http://127.0.0.1:" + port(name);
    }

    Broker broker() {
        return new Broker("127.0.0.1:" + port("broker"));
    }

    Connection connect(String role) throws SQLException {
        return DriverManager.getConnection(
                database.url(), role, variables.get(role.toUpperCase(Locale.ROOT) + "_DATABASE_PASSWORD"));
    }

    /** As a supervisor would. A service is named with its instance, as in {@code ingest-1}. */
    void start(String name) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        switch (name) {
            case "database" -> database = EmbeddedDatabase.start(data, port(name));
            case "gateway" ->
                processes.put(
                        name,
                        logged(
                                        name,
                                        List.of(
                                                "/usr/sbin/nginx",
                                                "-p",
                                                folder.toString(),
                                                "-e",
                                                "stderr",
                                                "-c",
                                                gateway().toString()))
                                .start());
            case "broker" ->
                processes.put(
                        name,
                        logged(
                                        name,
                                        List.of(
                                                java,
                                                "-XX:TieredStopAtLevel=1",
                                                "-Xmx512m",
                                                "-cp",
                                                System.getProperty("java.class.path"),
                                                Topology.class.getName(),
                                                folder.resolve(name).toString(),
                                                "" + port(name)))
                                .start());
            default -> {
                String service = name.split("-")[0];
                ProcessBuilder builder = logged(
                        name,
                        List.of(
                                java,
                                "-XX:TieredStopAtLevel=1",
                                "-XX:+UseSerialGC",
                                "-Xmx400m",
                                "-Dquarkus.http.port=" + port(name),
                                "-jar",
                                Fixtures.ROOT
                                        .resolve(service + "-service/target/quarkus-app/quarkus-run.jar")
                                        .toString()));
                builder.environment().putAll(tracing);
                compose.at("/services/" + service + "/environment")
                        .properties()
                        .forEach(variable -> builder.environment()
                                .put(
                                        variable.getKey(),
                                        substitute(variable.getValue().asText(), variables)
                                                .replace("kafka:9092", "127.0.0.1:" + port("broker"))
                                                .replace("postgres:5432", "127.0.0.1:" + port("database"))));
                processes.put(name, builder.start());
            }
        }
    }

    void awaitReady(String name) {
        if (name.contains("-")) {
            await().atMost(Duration.ofMinutes(4))
                    .pollInterval(Duration.ofMillis(500))
                    .ignoreExceptions()
                    .until(() -> new Http(url(name)).page("/q/health/ready").status() == 200);
        }
        if (name.equals("broker")) {
            await().atMost(Duration.ofMinutes(2))
                    .ignoreExceptions()
                    .until(() -> broker().records(Topic.CLOSES, null) != null);
        }
    }

    void kill(String name) throws IOException {
        if (name.equals("database")) {
            Processes.killTree(Processes.postmaster(data.root()));
            database.close();
        } else {
            Processes.killTree(processes.get(name).toHandle());
            processes.remove(name).onExit().join();
        }
    }

    private Path gateway() throws IOException {
        Map<String, String> addresses = new HashMap<>(Map.of("GATEWAY_LISTEN", "127.0.0.1:" + port("gateway")));
        SERVICES.forEach(service -> addresses.put(
                service.toUpperCase(Locale.ROOT) + "_ADDRESS",
                "127.0.0.1:" + port(service + "-1") + "; server 127.0.0.1:" + port(service + "-2")));
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(joining(" "));
        return Files.writeString(
                folder.resolve("nginx.conf"),
                "daemon off; master_process off; pid nginx.pid; events {} http { access_log off; " + temporary + "\n"
                        + substitute(Files.readString(Fixtures.ROOT.resolve("deploy/gateway.conf.template")), addresses)
                        + "}");
    }

    private static String substitute(String text, Map<String, String> values) {
        return Pattern.compile("\\$\\{(\\w+)(:\\?)?}")
                .matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(requireNonNull(values.get(found.group(1)), found.group(1))));
    }

    private ProcessBuilder logged(String name, List<String> command) {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        folder.resolve(name + ".log").toFile()));
    }

    @Override
    public void close() throws IOException {
        for (String name : processes.keySet()) {
            kill(name);
        }
        database.close();
        data.close();
    }
}
