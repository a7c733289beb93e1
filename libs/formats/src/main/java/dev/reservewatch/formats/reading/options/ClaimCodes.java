package dev.reservewatch.formats.reading.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Turns confidential claim identifiers into codes. Without the key, a code cannot be traced back by trying identifiers. */
public final class ClaimCodes {
    /** For work on one's own files, where the identifiers are at hand anyway. */
    public static final String NO_KEY = "reservewatch";

    private final Mac mac;

    public ClaimCodes(String key) {
        try {
            this.mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has HMAC-SHA256", e);
        }
    }

    public long of(String identifier) {
        return ByteBuffer.wrap(mac.doFinal(identifier.getBytes(UTF_8))).getLong();
    }
}
