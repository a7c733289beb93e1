package dev.reservewatch.standalone.system;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** One of three Kafka nodes, each a broker and a controller, in a process of its own. */
final class ClusterNode {
    private static final String CLUSTER = "cmVzZXJ2ZXdhdGNoLTAwMw";

    private ClusterNode() {}

    /** Its arguments are its folder, its id, its listeners and the controllers. */
    public static void main(String[] arguments) throws Exception {
        Logger.getLogger("").setLevel(Level.WARNING);
        String logs = arguments[0];
        if (Files.notExists(Path.of(logs, "meta.properties"))) {
            new Formatter()
                    .setNodeId(Integer.parseInt(arguments[1]))
                    .setClusterId(CLUSTER)
                    .setDirectories(List.of(logs))
                    .setMetadataLogDirectory(logs)
                    .setControllerListenerName("CONTROLLER")
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .run();
        }
        Properties settings = new Properties();
        settings.load(new StringReader("""
                process.roles=broker,controller
                controller.listener.names=CONTROLLER
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:SASL_PLAINTEXT
                # The nodes must be let in before any rule has been loaded, so they have a name of their own.
                super.users=User:node
                sasl.mechanism.controller.protocol=PLAIN
                listener.name.controller.sasl.enabled.mechanisms=PLAIN
                listener.name.controller.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username="node" password="drill" user_node="drill";
                auto.create.topics.enable=false
                default.replication.factor=3
                offsets.topic.num.partitions=3
                log.cleaner.dedupe.buffer.size=4194304
                authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer
                allow.everyone.if.no.acl.found=true
                """));
        settings.putAll(Map.of(
                "log.dirs",
                logs,
                "node.id",
                arguments[1],
                "listeners",
                arguments[2],
                "controller.quorum.voters",
                arguments[3]));
        new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM).startup();
        Thread.currentThread().join();
    }
}
