package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.reservewatch.events.Topic;
import dev.reservewatch.formats.reference.Fixtures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Two instances of every service behind the gateway, on three brokers, under load and faults. -Dfaults sets how many, and -Dseed which. */
class FaultDrill {
    private static final List<String> KINDS =
            List.of("ingest", "triangle", "methods", "report", "broker", "database", "repeat", "garbage");
    private static final List<Topic> HOPS =
            List.of(Topic.VALUATIONS, Topic.TRIANGLES, Topic.INDICATIONS, Topic.PROGRESS);
    private static final Duration LONG_OUTAGE = Duration.ofSeconds(70);

    private final long seed = Long.getLong("seed", 1);
    private final Random random = new Random(seed);
    private final Map<String, Integer> done = new TreeMap<>();
    private final StringBuffer spans = new StringBuffer();

    @Test
    void nothingIsLostOrDoubled() throws Exception {
        HttpServer collector = collector();
        try (Issuer issuer = new Issuer();
                Topology system = new Topology(
                        issuer, "http://127.0.0.1:" + collector.getAddress().getPort())) {
            String token = issuer.token(Map.of());
            Http http = new Http(system.url("gateway")).with("Authorization", "Bearer " + token);
            start(system, Topology.SERVICES, 1);
            checkTraceAndRoles(system, http);
            Cluster cluster = new Cluster(system.broker());
            assertThat(cluster.setting(Topic.VALUATIONS, "min.insync.replicas")).isEqualTo("2");
            cluster.forbidNewTopics();
            Workload load = new Workload(http, seed);
            start(system, Topology.SERVICES, 2);
            List<String> round = new ArrayList<>(KINDS);
            for (int fault = 0; fault < Integer.getInteger("faults", KINDS.size()); fault++) {
                if (fault % round.size() == 0) {
                    Collections.shuffle(round, random);
                }
                inject(system, round.get(fault % round.size()));
                System.out.printf("%tT fault %d: %s%n", LocalTime.now(), fault + 1, round.get(fault % round.size()));
                Thread.sleep(random.nextInt(1_000));
            }
            load.stop();
            Topology.SERVICES.forEach(service -> awaitBoth(system, service));

            check(system, http, load, token);
            assertThat(load.turnedAway()).containsOnlyKeys(503);
            assertThat(http.items("/dead-letters")).hasSize(done.get("garbage"));
            System.out.printf(
                    "@@ Faults %s: %d submissions accepted and complete, %d segments equal to analyze, %d answered 503%n",
                    done,
                    load.accepted().size(),
                    load.segments().size(),
                    load.turnedAway().get(503));

            rebuild(system, http);
            check(system, http, load, token);
            checkWithoutKafka(system, http);
        } finally {
            collector.stop(0);
        }
    }

    private static void start(Topology system, List<String> services, int instance) throws IOException {
        for (String service : services) {
            system.start(service + "-" + instance);
        }
        services.forEach(service -> system.awaitReady(service + "-" + instance));
    }

    private void inject(Topology system, String kind) throws Exception {
        Topic topic = HOPS.get(random.nextInt(HOPS.size()));
        if (kind.equals("repeat")) {
            system.broker().records(topic, null).stream()
                    .filter(record -> record.key().startsWith("load/"))
                    .collect(groupingBy(
                            record -> record.key(),
                            TreeMap::new,
                            Collectors.mapping(record -> record.value(), Collectors.toList())))
                    .entrySet()
                    .stream()
                    .limit(5)
                    .forEach(segment -> system.broker().send(topic, segment.getKey(), segment.getValue()));
        } else if (kind.equals("garbage")) {
            system.broker()
                    .send(
                            topic,
                            "garbage",
                            Collections.nCopies(2, ("not an event, number " + done.get(kind)).getBytes(UTF_8)));
        } else {
            String name = victim(system, kind, topic);
            system.kill(name);
            Thread.sleep(
                    kind.equals("database") && !done.containsKey(kind)
                            ? LONG_OUTAGE.toMillis()
                            : random.nextInt(2_000));
            system.start(name);
        }
        done.merge(kind, 1, Integer::sum);
    }

    /** Faults overlap: only the last one of the same kind has to have healed. */
    private String victim(Topology system, String kind, Topic topic) {
        if (Topology.SERVICES.contains(kind)) {
            awaitBoth(system, kind);
            return kind + "-" + (1 + random.nextInt(2));
        }
        return kind.equals("broker") ? new Cluster(system.broker()).leader(topic, random) : kind;
    }

    private static void awaitBoth(Topology system, String service) {
        List.of("-1", "-2").forEach(instance -> system.awaitReady(service + instance));
    }

    private static void checkWithoutKafka(Topology system, Http http) throws IOException {
        for (String node : Cluster.NODES) {
            system.kill(node);
        }
        await().during(Duration.ofSeconds(12))
                .atMost(Duration.ofSeconds(40))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> Topology.SERVICES.stream()
                        .allMatch(service -> new Http(system.url(service + "-1"))
                                        .page("/q/health/ready")
                                        .status()
                                == 200));
        assertThat(http.revisions("traced")).hasSize(3);
        http.offer("waiting", Samples.THREE_YEARS);
    }

    private static void check(Topology system, Http http, Workload load, String token) throws Exception {
        load.accepted()
                .forEach(id -> await().atMost(Duration.ofMinutes(6))
                        .pollDelay(Duration.ZERO)
                        .ignoreExceptions()
                        .untilAsserted(() -> assertThat(http.json("/submissions/" + id + "?brief=true")
                                        .path("status")
                                        .asText())
                                .isEqualTo("complete")));
        for (Map.Entry<String, List<String>> segment : load.segments().entrySet()) {
            assertThat(http.revisions(segment.getKey()))
                    .hasSize(segment.getValue().size())
                    .allMatch(run -> run.endsWith("#1"));
            assertThat(http.history(segment.getKey()))
                    .isEqualTo(Samples.analyzed(segment.getKey(), "{}", segment.getValue()));
            assertThat(http.csv("/segments/" + Http.encode(segment.getKey()) + "/triangle"))
                    .hasSize(36);
        }
        assertThat(http.csv("/alerts?status=all")).isNotEmpty().doesNotHaveDuplicates();
        ProcessBuilder verify = new ProcessBuilder(
                        Fixtures.ROOT.resolve("reservewatch").toString(), "verify", "--url", system.url("gateway"))
                .redirectErrorStream(true);
        verify.environment().put("RESERVEWATCH_TOKEN", token);
        assertThat(new String(verify.start().getInputStream().readAllBytes(), UTF_8))
                .contains("Verified: " + (8 * load.segments().size() + 3) + " runs");
    }

    /** Empties the later services' schemas, and has ingest fill them again. */
    private static void rebuild(Topology system, Http http) throws Exception {
        for (Map.Entry<String, String> schema : Map.of(
                        "triangle",
                        "segment_change, revision",
                        "report",
                        "run, segment, chain, submission, submission_seal, alert, feed")
                .entrySet()) {
            try (Connection connection = system.connect(schema.getKey());
                    Statement sql = connection.createStatement()) {
                sql.execute("truncate " + schema.getValue());
            }
        }
        http.post("/rebuild").expect(202);
    }

    private void checkTraceAndRoles(Topology system, Http http) throws SQLException {
        byte[] trace = "sixteen-bytes-id".getBytes(UTF_8);
        http.complete(http.with("traceparent", "00-" + HexFormat.of().formatHex(trace) + "-0123456789abcdef-01")
                .offer("traced", Samples.THREE_YEARS));
        // In a span's protobuf, its trace's id comes shortly before its name.
        for (String span :
                List.of("POST /api/v1/submissions", "triangle process", "methods process", "report process")) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> Pattern.compile("(?s)sixteen-bytes-id.{0,40}" + span)
                            .matcher(spans.toString())
                            .find());
        }
        try (Connection connection = system.connect("report");
                Statement sql = connection.createStatement()) {
            assertThatThrownBy(() -> sql.execute("table ingest.submission")).hasMessageContaining("permission denied");
        }
    }

    private HttpServer collector() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1);
            spans.append(body.contains("sixteen-bytes-id") ? body : "");
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        return server;
    }
}
