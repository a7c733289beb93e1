package dev.reservewatch.report.trail;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs a message as Standard Webhooks are signed. */
final class WebhookSignature {
    private static final String ENCODED = "whsec_";

    private WebhookSignature() {}

    static String of(String secret, String id, long epochSecond, String body) throws GeneralSecurityException {
        byte[] key = secret.startsWith(ENCODED)
                ? Base64.getDecoder().decode(secret.substring(ENCODED.length()))
                : secret.getBytes(UTF_8);
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
        return "v1,"
                + Base64.getEncoder()
                        .encodeToString(mac.doFinal((id + "." + epochSecond + "." + body).getBytes(UTF_8)));
    }
}
