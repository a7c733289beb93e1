package dev.reservewatch.ingest.intake;

import dev.reservewatch.ingest.submission.Submission;
import dev.reservewatch.ingest.submission.SubmissionFile;
import dev.reservewatch.platform.Gzip;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file that has been read without fault, with who sent it and why. It is packed before any lock is taken. */
public final class Upload {
    private final String author;
    private final @Nullable String reason;
    private final byte[] packed;
    private final String sha256;

    public Upload(byte[] bytes, String author, @Nullable String reason) {
        this.author = author;
        this.reason = reason;
        this.packed = Gzip.pack(bytes);
        try {
            this.sha256 = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    Submission store(Submission.Kind kind, long sequence) {
        Submission submission = new Submission();
        submission.id = UUID.randomUUID();
        submission.sequence = sequence;
        submission.kind = kind;
        submission.author = author;
        submission.reason = reason;
        submission.acceptedAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        submission.sha256 = sha256;
        submission.persist();
        SubmissionFile file = new SubmissionFile();
        file.submission = submission.id;
        file.content = packed;
        file.persist();
        return submission;
    }
}
