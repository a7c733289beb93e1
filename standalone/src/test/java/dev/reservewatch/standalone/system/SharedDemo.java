package dev.reservewatch.standalone.system;

import static org.awaitility.Awaitility.await;

import dev.reservewatch.standalone.embedded.Ports;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives tests one running demo between them. Each test keeps to segments of its own. */
public final class SharedDemo implements ParameterResolver {
    static final int WEBHOOK_PORT = Ports.free();
    static final String WEBHOOK_SECRET = UUID.randomUUID().toString();

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Instance.class;
    }

    @Override
    public Instance resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Instance.class, key -> start(), Instance.class);
    }

    private static Instance start() {
        // The demo's own closes are taken now, or their retries would hold up those of a test.
        try (Receiver ledger = new Receiver(WEBHOOK_PORT, WEBHOOK_SECRET)) {
            Instance demo = new Instance("shared", "demo")
                    .with(Map.of(
                            "RESERVEWATCH_WEBHOOKS_LEDGER_URL",
                            "http://127.0.0.1:" + WEBHOOK_PORT + "/closes",
                            "RESERVEWATCH_WEBHOOKS_LEDGER_SECRET",
                            WEBHOOK_SECRET))
                    .start();
            await().atMost(Duration.ofMinutes(1)).until(() -> ledger.received().size() == 2);
            return demo;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
