package dev.reservewatch.standalone.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.standalone.CommandFailure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A single Kafka node in this JVM, as broker and controller, that writes each record to disk before acknowledging. */
public final class EmbeddedBroker implements AutoCloseable {
    private static final String SIGN_IN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"reservewatch\" password=\"%s\"";

    private final KafkaRaftServer server;
    private final Map<String, String> client;

    private EmbeddedBroker(KafkaRaftServer server, Map<String, String> client) {
        this.server = server;
        this.client = client;
    }

    public static EmbeddedBroker start(DataFolder folder, int port) throws Exception {
        Path logs = folder.root().resolve("kafka");
        if (logs.toString().contains(",")) {
            throw new CommandFailure(
                    "Kafka cannot use a data folder with a comma in its path. Choose another with --data.");
        }
        if (Files.notExists(logs.resolve("meta.properties"))) {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(1)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setDirectories(List.of(logs.toString()))
                    .setMetadataLogDirectory(logs.toString())
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .run();
        }
        String address = Ports.LOOPBACK + ":" + port;
        String password = folder.secret("kafka.password");
        KafkaRaftServer server =
                new KafkaRaftServer(new KafkaConfig(settings(logs, address, password), false), Time.SYSTEM);
        try {
            server.startup();
        } catch (RuntimeException e) {
            // Its half that has started would keep the ports.
            server.shutdown();
            throw e;
        }
        return new EmbeddedBroker(
                server,
                Map.of(
                        "bootstrap.servers",
                        address,
                        "security.protocol",
                        "SASL_PLAINTEXT",
                        "sasl.mechanism",
                        "PLAIN",
                        "sasl.jaas.config",
                        SIGN_IN.formatted(password) + ";"));
    }

    private static Properties settings(Path logs, String address, String password) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedBroker.class.getResourceAsStream("/embedded-broker.properties")) {
            settings.load(fixed);
        }
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.setProperty("log.dirs", logs.toString());
        settings.setProperty("listeners", "CLIENTS://" + address + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "CLIENTS://" + address);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        List.of("clients", "controller")
                .forEach(listener -> settings.setProperty(
                        "listener.name." + listener + ".plain.sasl.jaas.config",
                        SIGN_IN.formatted(password) + " user_reservewatch=\"" + password + "\";"));
        return settings;
    }

    /** The settings with which a client finds it and signs in. */
    public Map<String, String> client() {
        return client;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
