package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import dev.reservewatch.formats.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpHeaders;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiPredicate;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A ledger that takes webhooks. It fails the first, to see it sent again, and refuses any that is not signed. */
final class Receiver implements AutoCloseable {
    private final HttpServer server;
    private final List<JsonNode> received = new CopyOnWriteArrayList<>();

    /** It compares the whole header with the signature under the secret's own text. */
    Receiver(int port, String secret) throws IOException, GeneralSecurityException {
        this(port, exactly(secret));
    }

    private Receiver(int port, BiPredicate<String, Headers> isSigned) throws IOException {
        AtomicBoolean first = new AtomicBoolean(true);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            boolean taken = !first.getAndSet(false) && isSigned.test(body, exchange.getRequestHeaders());
            if (taken) {
                received.add(Json.read(body, JsonNode.class));
            }
            exchange.sendResponseHeaders(taken ? 204 : 500, -1);
            exchange.close();
        });
        server.start();
    }

    private static BiPredicate<String, Headers> exactly(String secret) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        return (body, headers) -> headers.getFirst("webhook-signature")
                .equals("v1,"
                        + Base64.getEncoder()
                                .encodeToString(mac.doFinal((headers.getFirst("webhook-id") + "."
                                                + headers.getFirst("webhook-timestamp") + "." + body)
                                        .getBytes(UTF_8))));
    }

    /** It verifies with the Standard Webhooks library. */
    static Receiver standard(String secret) throws Exception {
        Webhook library = new Webhook(secret);
        return new Receiver(0, (body, headers) -> {
            try {
                library.verify(body, HttpHeaders.of(headers, (name, value) -> true));
                return true;
            } catch (WebhookVerificationException e) {
                return false;
            }
        });
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<JsonNode> received() {
        return received;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
