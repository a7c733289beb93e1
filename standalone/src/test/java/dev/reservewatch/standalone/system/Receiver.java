package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.reservewatch.formats.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A ledger that takes webhooks. It fails the first, to see it sent again, and refuses any that is not signed. */
final class Receiver implements AutoCloseable {
    private final HttpServer server;
    private final List<JsonNode> received = new CopyOnWriteArrayList<>();

    Receiver(int port, String secret) throws IOException, GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        AtomicBoolean first = new AtomicBoolean(true);
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/", exchange -> {
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            UnaryOperator<String> header = exchange.getRequestHeaders()::getFirst;
            String signature = Base64.getEncoder()
                    .encodeToString(mac.doFinal(
                            (header.apply("webhook-id") + "." + header.apply("webhook-timestamp") + "." + body)
                                    .getBytes(UTF_8)));
            boolean taken =
                    !first.getAndSet(false) && header.apply("webhook-signature").equals("v1," + signature);
            if (taken) {
                received.add(Json.read(body, JsonNode.class));
            }
            exchange.sendResponseHeaders(taken ? 204 : 500, -1);
            exchange.close();
        });
        server.start();
    }

    List<JsonNode> received() {
        return received;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
