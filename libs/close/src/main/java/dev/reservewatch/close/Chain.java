package dev.reservewatch.close;

import dev.reservewatch.formats.Labels;
import dev.reservewatch.formats.Sha256;
import dev.reservewatch.formats.json.Json;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The audit trail's hashes. Each covers the one before, and the digest of the row that its entry is about. */
public final class Chain {
    public static final Head START = new Head(0, "0".repeat(64));

    /** What an entry is about. */
    public enum Kind {
        SUBMISSION,
        RUN,
        ACKNOWLEDGEMENT,
        CLOSE,
        DECISION,
        EXHIBITS,
        WORKING,
        SEAL,
        ALERT,
        SUPERSESSION,
        MESSAGE,
        REVIEW
    }

    /** The last entry. */
    public record Head(long position, String hash) {
        public Head after(String kind, UUID subject, String digest) {
            return new Head(position + 1, digest(hash, position + 1, kind, subject, digest));
        }
    }

    /** One entry. Its kind is text, since a trail that has been tampered with may hold any. */
    public record Entry(long position, String kind, UUID subject, String digest, String hash) {
        /** A stand-in for all that comes before a stretch of the trail. */
        public static Entry standingFor(Head head) {
            return new Entry(head.position, "earlier", new UUID(0, 0), "", head.hash);
        }

        boolean isAbout(Kind wanted, UUID id) {
            return kind.equals(Labels.of(wanted)) && subject.equals(id);
        }

        /** Why it cannot come straight after that head, if it cannot. */
        public Optional<String> breakFrom(Head before) {
            Head expected = before.after(kind, subject, digest);
            if (position != expected.position) {
                return Optional.of("entry " + expected.position + " of the audit trail is missing");
            }
            return hash.equals(expected.hash)
                    ? Optional.empty()
                    : Optional.of(
                            "entry " + position
                                    + " of the audit trail does not follow from the one before it: it has been changed or moved");
        }

        public Head head() {
            return new Head(position, hash);
        }
    }

    private Chain() {}

    /** Of some values, such that no two lists of them can be mistaken for each other. */
    public static String digest(@Nullable Object... values) {
        return Sha256.of(Json.write(Arrays.stream(values)
                .map(value ->
                        value instanceof byte[] bytes ? Sha256.of(bytes) : value == null ? null : value.toString())
                .toList()));
    }
}
