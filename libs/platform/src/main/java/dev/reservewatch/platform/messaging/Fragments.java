package dev.reservewatch.platform.messaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.reservewatch.events.CloudEvent;
import dev.reservewatch.platform.Gzip;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** Carries an event of any size within Kafka's default limit on a message, as compressed pieces sent in order. */
final class Fragments {
    static final String TYPE = "dev.reservewatch.fragment.v1";

    private static final int LARGEST_MESSAGE = 900_000;
    private static final int PIECE = 600_000;

    /** The type is among an envelope's first attributes. */
    private static final int ENVELOPE_START = 200;

    /** The pieces, joined by index and unzipped, are the event's own message. {@code bytes} is in Base64. */
    record Fragment(UUID event, int index, int count, String bytes) {}

    private Fragments() {}

    static List<byte[]> split(byte[] whole) {
        if (!isTooLarge(whole)) {
            return List.of(whole);
        }
        CloudEvent envelope;
        try {
            envelope = CloudEvent.read(whole);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] packed = Gzip.pack(whole);
        int count = (packed.length + PIECE - 1) / PIECE;
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    byte[] piece =
                            Arrays.copyOfRange(packed, index * PIECE, Math.min(packed.length, (index + 1) * PIECE));
                    return envelope.ofPart(TYPE)
                            .write(new Fragment(
                                    envelope.id(),
                                    index,
                                    count,
                                    Base64.getEncoder().encodeToString(piece)));
                })
                .toList();
    }

    static boolean isTooLarge(byte[] message) {
        return message.length > LARGEST_MESSAGE;
    }

    static boolean isPiece(byte[] message) {
        return new String(message, 0, Math.min(message.length, ENVELOPE_START), ISO_8859_1).contains(TYPE);
    }

    /** Keeps a piece in the caller's transaction, and returns the whole message once all its pieces are in. */
    static Optional<byte[]> collect(FragmentStore store, Fragment fragment) {
        int held = store.add(
                fragment.event(), fragment.index(), Base64.getDecoder().decode(fragment.bytes()));
        if (held < fragment.count()) {
            return Optional.empty();
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        store.take(fragment.event()).forEach(packed::writeBytes);
        return Optional.of(Gzip.unpack(packed.toByteArray()));
    }
}
