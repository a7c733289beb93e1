package dev.reservewatch.platform.messaging;

import dev.reservewatch.events.Topic;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/** Creates the topics before any channel starts. A broker's own defaults would give one partition and lose old events. */
@Singleton
class Topics {
    private static final Logger LOG = Logger.getLogger(Topics.class);
    private static final Map<String, String> SETTINGS = Map.of("retention.ms", "-1", "flush.messages", "1");

    void create(
            @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event,
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            TopicConfig config)
            throws InterruptedException {
        Map<String, Object> properties = new HashMap<>(broker);
        properties.keySet().retainAll(AdminClientConfig.configNames());
        List<NewTopic> topics = Arrays.stream(Topic.values())
                .map(topic -> new NewTopic(topic.kafkaName(), Optional.of(config.partitions()), config.replicas())
                        .configs(SETTINGS))
                .toList();
        Backoff backoff = new Backoff(LOG, "The topics cannot be created");
        try (Admin admin = Admin.create(properties)) {
            for (boolean created = false; !created; ) {
                created = true;
                for (Future<Void> result : admin.createTopics(topics).values().values()) {
                    created &= exists(result, backoff);
                }
            }
        }
    }

    private static boolean exists(Future<Void> result, Backoff backoff) throws InterruptedException {
        try {
            result.get();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TopicExistsException) {
                return true;
            }
            backoff.pause(e);
            return false;
        }
    }
}
