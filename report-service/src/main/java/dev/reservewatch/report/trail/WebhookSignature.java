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

    static boolean isUsable(String secret) {
        try {
            return key(secret).length > 0;
        } catch (IllegalArgumentException notBase64) {
            return false;
        }
    }

    private static byte[] key(String secret) {
        return secret.startsWith(ENCODED)
                ? Base64.getDecoder().decode(secret.substring(ENCODED.length()))
                : secret.getBytes(UTF_8);
    }

    static String of(String secret, String id, long epochSecond, String body) throws GeneralSecurityException {
        return sign(key(secret), id, epochSecond, body);
    }

    /** The standard's libraries decode a secret even without its prefix, and accept any one of several signatures. */
    static String withDecoded(String secret, String id, long epochSecond, String body) throws GeneralSecurityException {
        String asGiven = of(secret, id, epochSecond, body);
        try {
            return asGiven + " " + sign(Base64.getDecoder().decode(secret), id, epochSecond, body);
        } catch (IllegalArgumentException notBase64) {
            return asGiven;
        }
    }

    private static String sign(byte[] key, String id, long epochSecond, String body) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(key, "HmacSHA256"));
        return "v1,"
                + Base64.getEncoder()
                        .encodeToString(mac.doFinal((id + "." + epochSecond + "." + body).getBytes(UTF_8)));
    }
}
