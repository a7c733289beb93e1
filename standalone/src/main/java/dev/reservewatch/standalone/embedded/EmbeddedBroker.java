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
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A single Kafka node in this JVM, as broker and controller, that writes each record to disk before acknowledging. */
public final class EmbeddedBroker implements AutoCloseable {
    private final KafkaRaftServer server;
    private final String address;

    private EmbeddedBroker(KafkaRaftServer server, String address) {
        this.server = server;
        this.address = address;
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
        KafkaRaftServer server = new KafkaRaftServer(new KafkaConfig(settings(logs, address), false), Time.SYSTEM);
        server.startup();
        return new EmbeddedBroker(server, address);
    }

    private static Properties settings(Path logs, String address) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = EmbeddedBroker.class.getResourceAsStream("/embedded-broker.properties")) {
            settings.load(fixed);
        }
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        settings.setProperty("log.dirs", logs.toString());
        settings.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + address);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        return settings;
    }

    public String address() {
        return address;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
