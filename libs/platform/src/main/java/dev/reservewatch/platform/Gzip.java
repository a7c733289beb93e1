package dev.reservewatch.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Compression for what is stored or sent in bulk. It favours speed over size. */
public final class Gzip {
    private Gzip() {}

    public static byte[] pack(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(bytes.length / 4 + 64);
        try (OutputStream out = new Fastest(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static byte[] unpack(byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed), 8192)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] packJson(Object value) {
        return pack(Json.bytes(value));
    }

    public static String unpackText(byte[] packed) {
        return new String(unpack(packed), UTF_8);
    }

    private static final class Fastest extends GZIPOutputStream {
        Fastest(OutputStream out) throws IOException {
            super(out, 8192);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }

    public static <T> T unpackJson(byte[] packed, Class<T> type) {
        return Json.read(unpackText(packed), type);
    }

    /** Of the content. Bytes that have been tampered with may not unpack at all, which is a digest of its own. */
    public static String digest(byte[] packed) {
        try {
            return Sha256.of(unpack(packed));
        } catch (UncheckedIOException e) {
            return "unreadable";
        }
    }
}
