package dev.reservewatch.formats.reading.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** Turns confidential claim identifiers into codes. Without the key, a code cannot be traced back by trying identifiers. */
public final class ClaimCodes {
    /** For work on one's own files, where the identifiers are at hand anyway. */
    public static final String NO_KEY = "reservewatch";

    private final String key;
    private @Nullable Mac mac;

    public ClaimCodes(String key) {
        this.key = key;
    }

    /** On first use, since most files have no claims and this is slow to load. */
    private Mac keyed() {
        try {
            Mac made = Mac.getInstance("HmacSHA256");
            made.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
            return made;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java runtime has HMAC-SHA256", e);
        }
    }

    public long of(String identifier) {
        if (mac == null) {
            mac = keyed();
        }
        return ByteBuffer.wrap(mac.doFinal(identifier.getBytes(UTF_8))).getLong();
    }
}
