package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Topic;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/** Creates the topics before any channel starts. A broker's own defaults would give one partition and lose old events. */
@Singleton
class Topics {
    private static final Logger LOG = Logger.getLogger(Topics.class);
    private static final List<String> NAMES =
            Stream.of(Topic.values()).map(Topic::kafkaName).toList();
    private static final String IN_SYNC = "min.insync.replicas";
    private static final Map<String, String> SETTINGS = Map.of("retention.ms", "-1", "flush.messages", "1");

    void create(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event,
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            TopicConfig config)
            throws InterruptedException {
        Map<String, Object> properties = new HashMap<>(broker);
        properties.keySet().retainAll(AdminClientConfig.configNames());
        Backoff backoff = new Backoff(LOG, "The topics cannot be created");
        try (Admin admin = Admin.create(properties)) {
            boolean ready = false;
            while (!ready) {
                ready = tryToCreate(admin, config, backoff);
            }
        }
    }

    /** Only what is missing is asked for, since an operator's broker may refuse even to create a topic that exists. */
    private static boolean tryToCreate(Admin admin, TopicConfig config, Backoff backoff) throws InterruptedException {
        List<String> missing = new ArrayList<>(NAMES);
        try {
            missing.removeAll(admin.listTopics().names().get());
            if (!missing.isEmpty()) {
                Map<String, String> settings = new HashMap<>(SETTINGS);
                settings.put(IN_SYNC, String.valueOf(replicas(admin, topic(missing.get(0), config)) / 2 + 1));
                admin.createTopics(missing.stream()
                                .map(name -> topic(name, config).configs(settings))
                                .toList())
                        .all()
                        .get();
            }
            warnOfSingleCopies(admin);
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                throw new ConfigurationException(
                        "Kafka does not let this service see or create " + String.join(", ", missing)
                                + ". Have its operator create these topics, and allow the service to describe, read and write them.");
            }
            // Another service may have just created one.
            if (!(e.getCause() instanceof TopicExistsException)) {
                backoff.pause(e);
            }
            return false;
        }
    }

    private static NewTopic topic(String name, TopicConfig config) {
        return new NewTopic(name, Optional.of(config.partitions()), config.replicas());
    }

    /** As many as it would get, which may be the broker's default. */
    private static int replicas(Admin admin, NewTopic topic) throws ExecutionException, InterruptedException {
        return admin.createTopics(List.of(topic), new CreateTopicsOptions().validateOnly(true))
                .replicationFactor(topic.name())
                .get();
    }

    /** A topic that exists is left as it is. */
    private static void warnOfSingleCopies(Admin admin) throws InterruptedException {
        try {
            List<ConfigResource> replicated = admin.describeTopics(NAMES).allTopicNames().get().values().stream()
                    .filter(topic -> topic.partitions().get(0).replicas().size() > 1)
                    .map(topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic.name()))
                    .toList();
            admin.describeConfigs(replicated).all().get().forEach((topic, settings) -> {
                if (settings.get(IN_SYNC).value().equals("1")) {
                    LOG.warnf(
                            "%s acknowledges an event that only one broker holds. Set its %s to 2.",
                            topic.name(), IN_SYNC);
                }
            });
        } catch (ExecutionException notAllowed) {
            LOG.debug("The topics' settings cannot be read", notAllowed);
        }
    }
}
