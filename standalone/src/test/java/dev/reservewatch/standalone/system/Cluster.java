package dev.reservewatch.standalone.system;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.reservewatch.events.Topic;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** The drill's three brokers, as their operator sees them. */
record Cluster(Broker broker) {
    static final List<String> NODES = List.of("broker-1", "broker-2", "broker-3");

    private List<TopicPartitionInfo> partitions(Topic topic) throws Exception {
        try (Admin admin = Admin.create(broker.settings())) {
            return admin.describeTopics(List.of(topic.kafkaName()))
                    .allTopicNames()
                    .get()
                    .get(topic.kafkaName())
                    .partitions();
        }
    }

    /** The leader of one of a topic's partitions, once every replica of them has caught up. */
    String leader(Topic topic, Random random) {
        List<TopicPartitionInfo> partitions = await().atMost(Duration.ofMinutes(4))
                .ignoreExceptions()
                .until(
                        () -> partitions(topic),
                        all -> all.stream()
                                .allMatch(partition -> partition.isr().size() == NODES.size()));
        return "broker-"
                + partitions.get(random.nextInt(partitions.size())).leader().id();
    }

    String setting(Topic topic, String key) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.kafkaName());
        try (Admin admin = Admin.create(broker.settings())) {
            return admin.describeConfigs(List.of(resource))
                    .all()
                    .get()
                    .get(resource)
                    .get(key)
                    .value();
        }
    }

    /** From now on it answers any request to create a topic with an authorization error, even if the topic exists. */
    void forbidNewTopics() throws Exception {
        List<AclBinding> rules = Stream.of(
                        new ResourcePattern(ResourceType.CLUSTER, "kafka-cluster", PatternType.LITERAL),
                        new ResourcePattern(ResourceType.TOPIC, "*", PatternType.LITERAL))
                .flatMap(resource -> Stream.of(
                        new AclBinding(
                                resource,
                                new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.ALLOW)),
                        new AclBinding(
                                resource,
                                new AccessControlEntry("User:*", "*", AclOperation.CREATE, AclPermissionType.DENY))))
                .toList();
        try (Admin admin = Admin.create(broker.settings())) {
            admin.createAcls(rules).all().get();
            NewTopic held = new NewTopic(Topic.CLOSES.kafkaName(), 1, (short) 1);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(() -> assertThatThrownBy(() ->
                                    admin.createTopics(List.of(held)).all().get())
                            .hasCauseInstanceOf(AuthorizationException.class));
        }
    }
}
