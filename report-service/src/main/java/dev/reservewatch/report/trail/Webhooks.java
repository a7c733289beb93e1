package dev.reservewatch.report.trail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.platform.Chore;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Sends each feed to its receivers in order, signed as Standard Webhooks are, and retries a message until it is taken. */
@Singleton
class Webhooks {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final WebhookStore store;
    private final Feed feed;
    private final List<Chore> chores = new ArrayList<>();

    /** Those that get one signature. A receiver may compare the whole header with that, so a refusal switches the form. */
    private final Set<String> signedOnce = ConcurrentHashMap.newKeySet();

    Webhooks(WebhookStore store, Feed feed) {
        this.store = store;
        this.feed = feed;
    }

    void start(@Observes StartupEvent event, WebhookConfig config) {
        config.check(System.getenv());
        config.targets().forEach((name, target) -> {
            HttpClient http = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(PATIENCE)
                    .build();
            chores.add(new Chore(
                    "Webhook " + name,
                    Duration.ofSeconds(1),
                    () -> QuarkusTransaction.requiringNew().call(() -> sendNext(name, target, http))));
        });
        chores.forEach(Chore::start);
    }

    void stop(@Observes ShutdownEvent event) {
        chores.forEach(Chore::stop);
    }

    /** One instance at a time sends to a receiver. */
    private boolean sendNext(String name, WebhookConfig.Target target, HttpClient http)
            throws IOException, InterruptedException, GeneralSecurityException {
        Optional<Feed.Item> next = store.claim(name).stream()
                .flatMap(delivered -> feed.after(target.feed(), delivered, 1).stream())
                .findFirst();
        if (next.isPresent()) {
            int status = http.send(
                            request(
                                    target,
                                    signedOnce.contains(name),
                                    next.get().event().text()),
                            HttpResponse.BodyHandlers.discarding())
                    .statusCode();
            if (status / 100 != 2) {
                if (!signedOnce.remove(name)) {
                    signedOnce.add(name);
                }
                throw new IOException("the receiver answered " + status);
            }
            store.delivered(name, next.get().position());
        }
        return next.isPresent();
    }

    private static HttpRequest request(WebhookConfig.Target target, boolean once, String body)
            throws IOException, GeneralSecurityException {
        String id = CloudEvent.read(body.getBytes(UTF_8)).id().toString();
        long time = Instant.now().getEpochSecond();

        return HttpRequest.newBuilder(target.url())
                .timeout(PATIENCE)
                .header("Content-Type", CloudEvent.CONTENT_TYPE)
                .header("webhook-id", id)
                .header("webhook-timestamp", String.valueOf(time))
                .header(
                        "webhook-signature",
                        once
                                ? WebhookSignature.of(target.secret(), id, time, body)
                                : WebhookSignature.withDecoded(target.secret(), id, time, body))
                .POST(HttpRequest.BodyPublishers.ofString(body, UTF_8))
                .build();
    }
}
