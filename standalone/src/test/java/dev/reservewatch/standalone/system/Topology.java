package dev.reservewatch.standalone.system;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.reservewatch.formats.reference.Fixtures;
import dev.reservewatch.standalone.embedded.DataFolder;
import dev.reservewatch.standalone.embedded.EmbeddedDatabase;
import dev.reservewatch.standalone.embedded.Ports;
import java.io.IOException;
import java.io.UncheckedIOException;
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
    private final NameServer names = new NameServer();
    private EmbeddedDatabase database;

    Topology(Issuer issuer, String collector) throws IOException, InterruptedException {
        tracing = collector == null
                ? Map.of()
                : Map.of(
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
        for (String node : Cluster.NODES) {
            start(node);
        }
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

    int port(String name) {
        return ports.computeIfAbsent(name, added -> Ports.free());
    }

    String url(String name) {
        return name.equals("gateway")
                ? "http://127.0.0.1:" + port(name)
                : "http://" + names.of(name) + ":" + port(name.split("-")[0]);
    }

    Broker broker() {
        return new Broker(Map.of("bootstrap.servers", brokers()));
    }

    private String brokers() {
        return Cluster.NODES.stream().map(node -> "127.0.0.1:" + port(node)).collect(joining(","));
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
            case "broker-1", "broker-2", "broker-3" ->
                processes.put(
                        name,
                        logged(
                                        name,
                                        List.of(
                                                java,
                                                "-XX:TieredStopAtLevel=1",
                                                "-Xmx512m",
                                                "-XX:+UseSerialGC",
                                                "-cp",
                                                System.getProperty("java.class.path"),
                                                ClusterNode.class.getName(),
                                                folder.resolve(name).toString(),
                                                name.split("-")[1],
                                                "PLAINTEXT://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d"
                                                        .formatted(port(name), port("controller of " + name)),
                                                Cluster.NODES.stream()
                                                        .map(node -> node.split("-")[1] + "@127.0.0.1:"
                                                                + port("controller of " + node))
                                                        .collect(joining(","))))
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
                                "-Dquarkus.http.host=" + names.renew(name),
                                "-Dquarkus.http.port=" + port(service),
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
                                                .replace("kafka:9092", brokers())
                                                .replace("postgres:5432", "127.0.0.1:" + port("database"))));
                processes.put(name, builder.start());
            }
        }
    }

    /** One that finds no database as it starts exits, and is started again. No other may exit by itself. */
    void awaitReady(String instance) {
        await().atMost(Duration.ofMinutes(5))
                .pollInterval(Duration.ofMillis(500))
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .ignoreException(UncheckedIOException.class)
                .until(() -> {
                    if (!processes.get(instance).isAlive()) {
                        assertThat(Files.readString(folder.resolve(instance + ".log")))
                                .as(instance + " has exited")
                                .contains("Failed to start", "org.postgresql");
                        start(instance);
                    }
                    return new Http(url(instance)).page("/q/health/ready").status() == 200;
                });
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
        Map<String, String> addresses = new HashMap<>(
                Map.of("GATEWAY_LISTEN", "127.0.0.1:" + port("gateway"), "NGINX_LOCAL_RESOLVERS", names.address()));
        SERVICES.forEach(
                service -> addresses.put(service.toUpperCase(Locale.ROOT) + "_ADDRESS", service + ":" + port(service)));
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
        names.close();
    }
}
