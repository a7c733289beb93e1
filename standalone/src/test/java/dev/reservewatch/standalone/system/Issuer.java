package dev.reservewatch.standalone.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.platform.access.Roles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An OpenID Connect provider on loopback, with a key of its own. */
final class Issuer implements AutoCloseable {
    private final KeyPair key;
    private final HttpServer server;

    Issuer() throws IOException, GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        key = generator.generateKeyPair();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        RSAPublicKey open = (RSAPublicKey) key.getPublic();
        serve(
                "/.well-known/openid-configuration",
                Map.of(
                        "issuer",
                        url(),
                        "jwks_uri",
                        url() + "/keys",
                        "authorization_endpoint",
                        url() + "/authorize",
                        "token_endpoint",
                        url() + "/token"));
        serve(
                "/keys",
                Map.of(
                        "keys",
                        List.of(Map.of(
                                "kty",
                                "RSA",
                                "kid",
                                "1",
                                "use",
                                "sig",
                                "n",
                                encode(open.getModulus().toByteArray()),
                                "e",
                                encode(open.getPublicExponent().toByteArray())))));
        server.start();
    }

    private void serve(String path, Object document) {
        byte[] body = Json.write(document).getBytes(UTF_8);
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A valid token, but for the claims that are given. A null one is left out. */
    String token(Map<String, Object> claims) throws GeneralSecurityException {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> all = new HashMap<>(Map.of(
                "iss",
                url(),
                "aud",
                "reservewatch",
                "sub",
                "1",
                "preferred_username",
                "tester",
                "iat",
                now - 600,
                "exp",
                now + 36_000,
                "roles",
                Roles.ALL));
        all.putAll(claims);
        all.values().removeIf(Objects::isNull);
        String content = encode("{\"alg\":\"RS256\",\"kid\":\"1\",\"typ\":\"JWT\"}".getBytes(UTF_8)) + "."
                + encode(Json.write(all).getBytes(UTF_8));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(key.getPrivate());
        signature.update(content.getBytes(UTF_8));
        return content + "." + encode(signature.sign());
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
